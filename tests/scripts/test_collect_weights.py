def test_sorts_the_weights_by_size(script, tmp_path, out):
    fits = {weight: tmp_path / f"{k}.json" for k, weight in enumerate(["10", "5/2", "3"])}
    for weight, path in fits.items():
        script("fit_weight", s_squared=weight, orders=4, output=path)
    weights = script("collect_weights", fits=list(fits.values()), output=out)["weights"]
    assert [weight["s_squared"] for weight in weights] == ["5/2", "3", "10"]


def test_takes_no_weights(script, out):
    assert script("collect_weights", fits=[], output=out) == {"weights": []}


def test_refuses_a_broken_fit(refusal, garbage, out):
    assert "not valid JSON" in refusal("collect_weights", fits=[garbage], output=out)
