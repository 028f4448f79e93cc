# The product formulae of Section 8.


rule check_osasm:
    """Compare the product formulae for OSASMs with the Pfaffians and with the definition."""
    input:
        stamp=COMPUTING,
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/osasm.json"),
    log:
        "results/logs/check_osasm.log",
    resources:
        mem_mb=MEMORY["dense"],
        runtime=MINUTES["dense"],
    params:
        launcher=LAUNCHER,
        exact_order=config["osasm_exact"],
        enumeration_order=config["enumeration_order"],
    shell:
        "{params.launcher} {input.stamp:q} check_osasm.py"
        " --osasm {input.osasm:q} --exact-order {params.exact_order}"
        " --enumeration-order {params.enumeration_order} --output {output:q} 2> {log:q}"
