# The product formulae of Section 8.

DATA["osasm"] = "results/comparisons/osasm.json"
RENDERED |= {
    "osasm_table": ("paper_tables/osasm_checks.tex", "claims", ["osasm"]),
}
COMPARISONS += ["osasm"]


rule check_osasm:
    """The OSASM product formulae against Pfaffians and the definition."""
    input:
        **code("check_osasm.py"),
        osasm="results/counts/osasm.txt",
    output:
        DATA["osasm"],
    log:
        "results/logs/check_osasm.log",
    resources:
        **needs("dense"),
    params:
        exact_order=SETTINGS["osasm_exact"],
        enumeration_order=SETTINGS["enumeration_order"],
    shell:
        "python3 {input.script:q} --osasm {input.osasm:q} --exact-order {params.exact_order:q}"
        " --enumeration-order {params.enumeration_order:q} --output {output:q} 2> {log:q}"
