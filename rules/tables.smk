# The data behind the tables.


rule tabulate_table1:
    """Take the first counts from the b-files, for Table 1 (and below, for Table 3)."""
    input:
        rebuild_trigger("tabulate_table1"),
        counts=["results/counts/asm.txt", "results/counts/dsasm.txt"],
    output:
        update("results/tables/table1.json"),
    log:
        "results/logs/tabulate_table1.log",
    resources:
        **cluster_resources("reading"),
    params:
        **python_script("tabulate_counts.py"),
        columns=setting_as_option("table1_columns", "--columns"),
    shell:
        "{params.command} --counts {input.counts:q} {params.columns:q}"
        " --output {output:q} 2> {log:q}"


use rule tabulate_table1 as tabulate_table3 with:
    input:
        rebuild_trigger("tabulate_table3"),
        counts="results/counts/osasm.txt",
    output:
        update("results/tables/table3.json"),
    log:
        "results/logs/tabulate_table3.log",
    params:
        **python_script("tabulate_counts.py"),
        columns=setting_as_option("table3_columns", "--columns"),


rule derive_weights:
    """Derive the vertex weights of Table 2 from the code that the six-vertex model runs."""
    input:
        rebuild_trigger("derive_weights"),
    output:
        update("results/tables/weights.json"),
    log:
        "results/logs/derive_weights.log",
    params:
        **python_script("derive_weights.py"),
    shell:
        "{params.command} --output {output:q} 2> {log:q}"


rule count_classes:
    """Find the subgroups of the symmetries of the square, and count the ASMs that each fixes."""
    input:
        rebuild_trigger("count_classes"),
    output:
        update("results/tables/classes.json"),
    log:
        "results/logs/count_classes.log",
    resources:
        **cluster_resources("listing"),
    params:
        **python_script("count_classes.py"),
        largest=setting_as_option("class_order", "--largest"),
    shell:
        "{params.command} {params.largest:q} --output {output:q} 2> {log:q}"


rule compare_tables:
    """Compare our Tables 2 and 4 with the printed ones."""
    input:
        rebuild_trigger("compare_tables"),
        weights="results/tables/weights.json",
        classes="results/tables/classes.json",
    output:
        update("results/comparisons/tables.json"),
    log:
        "results/logs/compare_tables.log",
    params:
        **python_script("compare_tables.py", printed=PRINTED_VALUES),
    shell:
        "{params.command} --weights {input.weights:q} --classes {input.classes:q}"
        " --printed {params.printed:q} --output {output:q} 2> {log:q}"


rule refine_counts:
    """Count the DSASMs by the column of the first row's 1."""
    input:
        rebuild_trigger("refine_counts"),
    output:
        update("results/tables/refined.json"),
    log:
        "results/logs/refine_counts.log",
    params:
        **python_script("refine_counts.py"),
        largest=setting_as_option("transfer_order", "--largest"),
    shell:
        "{params.command} {params.largest:q} --output {output:q} 2> {log:q}"


rule factorise_counts:
    """Factorise the numbers of DSASMs into primes."""
    input:
        rebuild_trigger("factorise_counts"),
    output:
        update("results/tables/factorisations.json"),
    log:
        "results/logs/factorise_counts.log",
    resources:
        **cluster_resources("listing"),
    params:
        **python_script("factorise_counts.py"),
        largest=setting_as_option("factor_order", "--largest"),
    shell:
        "{params.command} {params.largest:q} --output {output:q} 2> {log:q}"
