import pytest


def test_a_decimal_is_the_fraction(script, out):
    fitted = script("fit_weight", s_squared="2.5", orders=150, output=out)
    assert fitted["s_squared"] == "5/2"
    assert fitted["C"]["digits"] > 6 and "0.9162696177854092493".startswith(fitted["C"]["value"])


def test_the_limit_of_c_has_ten_digits(script, out):
    limit = script("fit_weight", s_squared="2", orders=150, output=out)["c_limit"]
    assert limit["digits"] >= 10 and "0.299038105676657970145".startswith(limit["value"])


def test_says_when_the_orders_are_too_few(script, out):
    fitted = script("fit_weight", s_squared="2", orders=4, output=out)
    assert (fitted["C"]["value"], fitted["C"]["digits"]) == (None, 0)
    assert fitted["c_limit"]["value"] is None
    assert "converges too slowly" in fitted["note"]


@pytest.mark.parametrize(
    ("s_squared", "orders", "cause"),
    [("0", 9, "must be positive"), ("two", 9, "not a fraction"), ("2", 0, "--orders")],
)
def test_refuses_bad_arguments(refusal, out, s_squared, orders, cause):
    assert cause in refusal("fit_weight", s_squared=s_squared, orders=orders, output=out)
