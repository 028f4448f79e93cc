# This project's own conjectures: the expansion at every diagonal weight, and its next terms.

from fractions import Fraction

DATA |= {
    "weight_fits": "results/asymptotics/weights.json",
    "diagonal": "results/asymptotics/diagonal.json",
    "weighted": "results/comparisons/weighted.json",
    "next_terms": "results/comparisons/next_terms.json",
}
RENDERED |= {"weighted_table": ("paper_tables/diagonal_weights.tex", "constants", ["weighted"])}
FIGURES |= {"weighted_constant": ["weighted"]}
OWN_CONJECTURES += ["weighted", "next_terms"]
TARGETS["constants"][1].extend(["weighted", "next_terms"])

WEIGHT_FITS = [
    "results/work/weights/{}_over_{}.json".format(*Fraction(weight).as_integer_ratio())
    for weight in SETTINGS["diagonal_weights"]
]


rule fit_weight:
    """X_n(1,s,1) at one value of s^2, and the constants of its expansion."""
    input:
        **code("fit_weight.py"),
    output:
        "results/work/weights/{above}_over_{below}.json",
    log:
        "results/logs/fit_weight_{above}_over_{below}.log",
    resources:
        **needs("light"),
    params:
        s_squared="{above}/{below}",
        orders=SETTINGS["weight_orders"],
    shell:
        "python3 {input.script:q} --s-squared {params.s_squared:q} --orders {params.orders:q}"
        " --output {output:q} 2> {log:q}"


rule collect_weights:
    """The fits of all weights in one file."""
    input:
        **code("collect_weights.py"),
        fits=WEIGHT_FITS,
    output:
        DATA["weight_fits"],
    log:
        "results/logs/collect_weights.log",
    resources:
        **needs("light"),
    shell:
        "python3 {input.script:q} --fits {input.fits:q} --output {output:q} 2> {log:q}"


rule fit_diagonal:
    """The mean and the variance of the number of nonzero diagonal entries."""
    input:
        **code("fit_diagonal.py"),
    output:
        DATA["diagonal"],
    log:
        "results/logs/fit_diagonal.log",
    resources:
        **needs("light"),
    params:
        orders=SETTINGS["weight_orders"],
    shell:
        "python3 {input.script:q} --orders {params.orders:q} --output {output:q} 2> {log:q}"


rule compare_weights:
    """Those fits against the conjectured formulae, and the exact case s^2 = 3."""
    input:
        **code("compare_weights.py"),
        weights=DATA["weight_fits"],
        diagonal=DATA["diagonal"],
    output:
        DATA["weighted"],
    log:
        "results/logs/compare_weights.log",
    resources:
        **needs("light"),
    shell:
        "python3 {input.script:q} --weights {input.weights:q} --diagonal {input.diagonal:q}"
        " --output {output:q} 2> {log:q}"


rule compare_next_terms:
    """The fitted coefficients at s = 1 against the stated closed forms."""
    input:
        **code("compare_next_terms.py"),
        constants=DATA["constants"],
    output:
        DATA["next_terms"],
    log:
        "results/logs/compare_next_terms.log",
    resources:
        **needs("light"),
    shell:
        "python3 {input.script:q} --constants {input.constants:q} --output {output:q} 2> {log:q}"
