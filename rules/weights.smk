# This project's own conjectures: the expansion at every diagonal weight, and its next terms.

from fractions import Fraction

WEIGHT_FITS = [
    "results/work/weights/{}_over_{}.json".format(*Fraction(weight).as_integer_ratio())
    for weight in config["diagonal_weights"]
]


rule fit_weight:
    """Compute X_n(1,s,1) at s^2 = above/below, and fit the constants of its expansion."""
    input:
        stamp=COMPUTING,
    output:
        update("results/work/weights/{above}_over_{below}.json"),
    log:
        "results/logs/fit_weight_{above}_over_{below}.log",
    params:
        launcher=LAUNCHER,
        orders=config["weight_orders"],
    shell:
        "{params.launcher} {input.stamp:q} fit_weight.py"
        " --s-squared {wildcards.above}/{wildcards.below} --orders {params.orders}"
        " --output {output:q} 2> {log:q}"


rule collect_weights:
    """Collect the fits at all weights in one file."""
    input:
        stamp=COMPUTING,
        fits=WEIGHT_FITS,
    output:
        update("results/asymptotics/weights.json"),
    log:
        "results/logs/collect_weights.log",
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} collect_weights.py"
        " --fits {input.fits:q} --output {output:q} 2> {log:q}"


rule fit_diagonal:
    """Fit the mean and the variance of the number of nonzero diagonal entries."""
    input:
        stamp=COMPUTING,
    output:
        update("results/asymptotics/diagonal.json"),
    log:
        "results/logs/fit_diagonal.log",
    params:
        launcher=LAUNCHER,
        orders=config["weight_orders"],
    shell:
        "{params.launcher} {input.stamp:q} fit_diagonal.py"
        " --orders {params.orders} --output {output:q} 2> {log:q}"


rule compare_weights:
    """Compare these fits with our conjectured formulae, and with the exact case s^2 = 3."""
    input:
        stamp=COMPUTING,
        weights="results/asymptotics/weights.json",
        diagonal="results/asymptotics/diagonal.json",
    output:
        update("results/comparisons/weighted.json"),
    log:
        "results/logs/compare_weights.log",
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} compare_weights.py"
        " --weights {input.weights:q} --diagonal {input.diagonal:q} --output {output:q} 2> {log:q}"


rule compare_next_terms:
    """Compare the fitted coefficients at s = 1 with our conjectured closed forms."""
    input:
        stamp=COMPUTING,
        constants="results/asymptotics/constants.json",
    output:
        update("results/comparisons/next_terms.json"),
    log:
        "results/logs/compare_next_terms.log",
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} compare_next_terms.py"
        " --constants {input.constants:q} --output {output:q} 2> {log:q}"
