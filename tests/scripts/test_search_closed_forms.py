import json

import sympy


def test_finds_nothing_with_too_few_digits(script, fits, pool, out):
    forms = script("search_closed_forms", constants=fits["constants"], pool=pool, output=out)[
        "forms"
    ]
    assert not any(form["found"] for form in forms.values())
    assert forms["C"]["reason"] == "no relation predicts the held-back digits"
    assert forms["n^-4 log n"]["reason"] == "too few digits"


def test_finds_a_form_when_the_digits_suffice(script, fits, pool, tmp_path, out):
    constants = json.loads(fits["constants"].read_text())
    constants["C"]["value"] = str((sympy.sqrt(5) / sympy.pi).evalf(50))[:40]
    (tmp_path / "planted.json").write_text(json.dumps(constants))
    results = script(
        "search_closed_forms", constants=tmp_path / "planted.json", pool=pool, output=out
    )
    assert results["forms"]["C"]["exponents"] == {"log(5)": "1/2", "log(pi)": "-1"}


def test_refuses_an_unknown_constant(refusal, fits, out):
    message = refusal("search_closed_forms", constants=fits["constants"], pool=["tau"], output=out)
    assert "unknown constant 'tau'" in message
