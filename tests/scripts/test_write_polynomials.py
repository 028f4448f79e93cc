import pytest
import sympy


@pytest.mark.parametrize(
    ("family", "third", "total"),
    [
        ("X", "s**3*t + r*s*(t + t**2 + t**3) + r**2*s*t**2", 2630),
        ("XO", "r*(t + t**2 + t**3) + r**2*t**2", 640),
        ("XPM", "s**3*t + s*(t + t**2 + t**3)", 232),
        ("Xbar", "s_plus**3*t + r*s_plus*(t + t**2 + p*t**3) + r**2*s_minus*t**2", 2630),
    ],
)
def test_sympy_reads_them_back(script, tmp_path, family, third, total):
    files = [tmp_path / f"{n}.txt" for n in range(1, 8)]
    script("write_polynomials", family=family, output=files)
    assert sympy.expand(sympy.sympify(files[2].read_text()) - sympy.sympify(third)) == 0
    seventh = sympy.sympify(files[6].read_text())
    assert seventh.subs(dict.fromkeys(seventh.free_symbols, 1)) == total


def test_refuses_an_unknown_family(refusal, tmp_path):
    assert "one of X, XO" in refusal("write_polynomials", family="Y", output=[tmp_path / "1.txt"])
