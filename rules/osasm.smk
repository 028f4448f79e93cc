# The product formulae of Section 8.


rule check_osasm:
    """Compare the product formulae for OSASMs with the Pfaffians and with the definition."""
    input:
        rebuild_trigger("check_osasm"),
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/osasm.json"),
    log:
        "results/logs/check_osasm.log",
    resources:
        **cluster_resources("dense"),
    params:
        **python_script("check_osasm.py"),
        exact_order=setting_as_option("osasm_exact", "--exact-order"),
        enumeration_order=setting_as_option("enumeration_order"),
    shell:
        "{params.command} --osasm {input.osasm:q} {params.exact_order:q}"
        " {params.enumeration_order:q} --output {output:q} 2> {log:q}"
