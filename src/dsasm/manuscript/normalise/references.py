r"""Writing out \cref and its like as the words and references that they print."""

from dsasm.manuscript.latex.tokens import Tokens
from dsasm.manuscript.normalise.structure import argument

_RANGE = "--"  # stands between the two labels of a \crefrange


def resolved(tokens: Tokens, titles: dict[str, str]) -> Tokens:
    r"""Return the tokens with each \cref written out, as "Theorem \ref{a}" or "(\ref{b})".

    `titles` has the word that goes before each label's number, which is empty for an equation.
    """
    result: Tokens = []
    for token in tokens:
        if token.text.startswith(r"\cref{"):
            labels = [label.strip() for label in argument(token).split(",")]
            result += map(token.with_text, _citation(labels, titles))
        else:
            result.append(token)
    return result


def _citation(labels: list[str], titles: dict[str, str]) -> list[str]:
    """Return the texts of the tokens that cite some labels, as in "Tables 1 and 2"."""
    is_a_range = _RANGE in labels
    labels = [label for label in labels if label != _RANGE]
    kinds = [titles.get(label, "") for label in labels]
    words: list[str] = []
    for k, (label, title) in enumerate(zip(labels, kinds, strict=True)):
        if k:
            words += _RANGE if is_a_range else "and" if k == len(labels) - 1 else ","
        if title not in kinds[max(0, k - 1) : k]:
            words += _plural(title) if title and title in kinds[k + 1 : k + 2] else title
        reference = rf"\ref{{{label}}}"
        words += [reference] if title else ["(", reference, ")"]
    return words


def _plural(title: str) -> str:
    return title[:-1] + "ies" if title.endswith("y") else title + "s"
