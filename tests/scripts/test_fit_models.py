from support import expected_decimals


def test_logarithms_help_and_the_freed_terms_vanish(script, b_files, fits, out):
    main, freed, plain = script("fit_models", dsasm=b_files["dsasm"], **fits, output=out)["models"]
    assert main["C"]["digits"] > plain["C"]["digits"] > 10
    assert [term["may_vanish"] for term in freed["free_terms"]] == [True, True]
    assert all(expected_decimals()["C"].startswith(model["C"]["value"]) for model in (freed, plain))


def test_refuses_the_wrong_file(refusal, b_files, fits, out):
    files = fits | {"constants": fits["growth"]}
    assert "no field 'convergence'" in refusal(
        "fit_models", dsasm=b_files["dsasm"], **files, output=out
    )
