def test_finds_the_mean_and_the_variance(script, out):
    fitted = script("fit_diagonal", orders=150, output=out)
    assert fitted["mean"]["slope"]["value"].startswith("0.333333333")
    assert fitted["mean"]["constant"]["value"].startswith("0.405998")
    assert fitted["variance"]["slope"]["value"].startswith("0.138888888")


def test_gives_no_digit_from_too_few_orders(script, out):
    assert script("fit_diagonal", orders=4, output=out)["mean"]["slope"]["value"] is None


def test_refuses_no_orders(refusal, out):
    assert "must be positive" in refusal("fit_diagonal", orders=0, output=out)
