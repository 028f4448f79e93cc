# This project's own conjectures: the expansion at every diagonal weight, and its next terms.

from fractions import Fraction

WEIGHT_FITS = [
    "results/work/weights/{}_over_{}.json".format(*Fraction(weight).as_integer_ratio())
    for weight in SETTINGS["diagonal_weights"]
]


rule fit_weight:
    """Compute X_n(1,s,1) at s^2 = above/below, and fit the constants of its expansion."""
    input:
        rebuild_trigger("fit_weight"),
    output:
        update("results/work/weights/{above}_over_{below}.json"),
    log:
        "results/logs/fit_weight_{above}_over_{below}.log",
    params:
        **python_script("fit_weight.py"),
        orders=setting_as_option("weight_orders", "--orders"),
    shell:
        "{params.command} --s-squared {wildcards.above}/{wildcards.below} {params.orders:q}"
        " --output {output:q} 2> {log:q}"


rule collect_weights:
    """Collect the fits at all weights in one file."""
    input:
        rebuild_trigger("collect_weights"),
        fits=WEIGHT_FITS,
    output:
        update("results/asymptotics/weights.json"),
    log:
        "results/logs/collect_weights.log",
    params:
        **python_script("collect_weights.py"),
    shell:
        "{params.command} --fits {input.fits:q} --output {output:q} 2> {log:q}"


rule fit_diagonal:
    """Fit the mean and the variance of the number of nonzero diagonal entries."""
    input:
        rebuild_trigger("fit_diagonal"),
    output:
        update("results/asymptotics/diagonal.json"),
    log:
        "results/logs/fit_diagonal.log",
    params:
        **python_script("fit_diagonal.py"),
        orders=setting_as_option("weight_orders", "--orders"),
    shell:
        "{params.command} {params.orders:q} --output {output:q} 2> {log:q}"


rule compare_weights:
    """Compare these fits with our conjectured formulae, and with the exact case s^2 = 3."""
    input:
        rebuild_trigger("compare_weights"),
        weights="results/asymptotics/weights.json",
        diagonal="results/asymptotics/diagonal.json",
    output:
        update("results/comparisons/weighted.json"),
    log:
        "results/logs/compare_weights.log",
    params:
        **python_script("compare_weights.py"),
    shell:
        "{params.command} --weights {input.weights:q} --diagonal {input.diagonal:q}"
        " --output {output:q} 2> {log:q}"


rule compare_next_terms:
    """Compare the fitted coefficients at s = 1 with our conjectured closed forms."""
    input:
        rebuild_trigger("compare_next_terms"),
        constants="results/asymptotics/constants.json",
    output:
        update("results/comparisons/next_terms.json"),
    log:
        "results/logs/compare_next_terms.log",
    params:
        **python_script("compare_next_terms.py"),
    shell:
        "{params.command} --constants {input.constants:q} --output {output:q} 2> {log:q}"
