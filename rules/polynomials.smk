# The generating functions.

# For each family, the setting that gives its largest order.
FAMILIES = {
    "X": "polynomial_order",
    "XO": "polynomial_order",
    "XPM": "polynomial_order",
    "Xbar": "transfer_order",
}
POLYNOMIALS = {
    family: [f"results/polynomials/{family}_{n}.txt" for n in range(1, config[key] + 1)]
    for family, key in FAMILIES.items()
}
POLYNOMIAL_FILES = [path for paths in POLYNOMIALS.values() for path in paths]


for family, files in POLYNOMIALS.items():

    rule:
        """Write one family of generating functions, as files that sympy reads."""
        name:
            f"polynomials_{family}"
        input:
            stamp=COMPUTING,
        output:
            [update(file) for file in files],
        log:
            f"results/logs/polynomials_{family}.log",
        resources:
            mem_mb=MEMORY["listing"],
            runtime=MINUTES["listing"],
        params:
            launcher=LAUNCHER,
            family=family,
        shell:
            "{params.launcher} {input.stamp:q} write_polynomials.py"
            " --family {params.family} --output {output:q} 2> {log:q}"
