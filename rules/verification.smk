# The checks of the counts.


rule verify_counts:
    """Compare the counts with the definition, and with the Pfaffian (4.3) by dense elimination."""
    input:
        stamp=COMPUTING,
        asm="results/counts/asm.txt",
        dsasm="results/counts/dsasm.txt",
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/verification.json"),
    log:
        "results/logs/verify_counts.log",
    resources:
        mem_mb=MEMORY["dense"],
        runtime=MINUTES["dense"],
    params:
        launcher=LAUNCHER,
        enumeration_order=config["enumeration_order"],
    shell:
        "{params.launcher} {input.stamp:q} verify_counts.py"
        " --asm {input.asm:q} --dsasm {input.dsasm:q} --osasm {input.osasm:q}"
        " --enumeration-order {params.enumeration_order} --output {output:q} 2> {log:q}"


rule compare_counts:
    """Compare the counts with Tables 1 and 3, the OEIS, and the number of digits at n = 1000."""
    input:
        stamp=COMPUTING,
        asm="results/counts/asm.txt",
        dsasm="results/counts/dsasm.txt",
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/published.json"),
    log:
        "results/logs/compare_counts.log",
    resources:
        mem_mb=MEMORY["reading"],
        runtime=MINUTES["reading"],
    params:
        launcher=LAUNCHER,
        printed=PRINTED_VALUES,
    shell:
        "{params.launcher} {input.stamp:q} compare_counts.py"
        " --asm {input.asm:q} --dsasm {input.dsasm:q} --osasm {input.osasm:q}"
        " --printed {params.printed:q} --output {output:q} 2> {log:q}"
