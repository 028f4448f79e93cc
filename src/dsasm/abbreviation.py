"""Long values as short texts."""

from typing import Any


def abbreviated(left: Any, right: Any, width: int = 24) -> tuple[str, str]:
    """Two values as short texts, which differ if the whole texts do."""
    texts = str(left), str(right)
    first_difference = 0
    if texts[0] != texts[1]:
        pairs = enumerate(zip(*texts, strict=False))
        first_difference = next((k for k, (a, b) in pairs if a != b), min(map(len, texts)))

    def short(text: str) -> str:
        if len(text) <= width + 20:
            return text
        start = first_difference if first_difference >= width // 2 else 0
        shown = text[start : start + width]
        size = f"{len(text)} {'digits' if text.isdigit() else 'characters'}"
        place = f", from position {start + 1}" if start else ""
        return f"{'...' * bool(start)}{shown}... ({size}{place})"

    return short(texts[0]), short(texts[1])
