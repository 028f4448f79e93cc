# The derivation of C, a and b under two assumptions. See docs/derivation.md.


rule derive_constants:
    """Derive C, a and b from the identities in the weight s. It reads no count, fit or form."""
    input:
        rebuild_trigger("derive_constants"),
    output:
        update("results/asymptotics/derived.json"),
    log:
        "results/logs/derive_constants.log",
    params:
        **python_script("derive_constants.py"),
    shell:
        "{params.command} --output {output:q} 2> {log:q}"


rule compare_derivation:
    """Test those identities, and compare what was derived with the fits and with the search."""
    input:
        rebuild_trigger("compare_derivation"),
        derived="results/asymptotics/derived.json",
        constants="results/asymptotics/constants.json",
        growth="results/asymptotics/growth.json",
        forms="results/asymptotics/closed_forms.json",
        weights="results/asymptotics/weights.json",
    output:
        update("results/comparisons/derivation.json"),
    log:
        "results/logs/compare_derivation.log",
    params:
        **python_script("compare_derivation.py"),
        orders=setting_as_option("weight_orders", "--orders"),
        seed=setting_as_option("seed"),
    shell:
        "{params.command} --derived {input.derived:q} --constants {input.constants:q}"
        " --growth {input.growth:q} --closed-forms {input.forms:q} --weights {input.weights:q}"
        " {params.orders:q} {params.seed:q} --output {output:q} 2> {log:q}"
