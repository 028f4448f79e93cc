import pytest

from dsasm.formulas.products import asm


@pytest.mark.parametrize(
    ("kind", "values"), [("asm", [1, 2, 7, 42, 429]), ("osasm", [1, 1, 4, 3, 32])]
)
def test_writes_a_b_file(script, tmp_path, kind, values):
    script("product_counts", kind=kind, n_max=5, output=tmp_path / "b")
    assert (tmp_path / "b").read_text() == "".join(f"{n} {x}\n" for n, x in enumerate(values, 1))


def test_refuses_a_class_without_a_product(refusal, tmp_path):
    assert "asm or osasm" in refusal("product_counts", kind="dsasm", n_max=5, output=tmp_path / "b")


@pytest.mark.parametrize("libmpdec", [True, None])
def test_every_digit_of_a_long_count_is_written(script, tmp_path, monkeypatch, libmpdec):
    monkeypatch.setattr("importlib.util.find_spec", lambda name: libmpdec)
    script("product_counts", kind="asm", n_max=200, output=tmp_path / "b")
    assert (tmp_path / "b").read_text().splitlines()[-1] == f"200 {asm(200).value()}"
