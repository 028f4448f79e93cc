# The exact counts, and their verification. The DSASMs are counted modulo many primes, which are
# dealt out to shards. Parts of the orders are then recovered from all shards, and joined.
# docs/counting.md has the method.

from dsasm.counting.plan import Plan

PLAN = Plan(N_MAX)
COUNTS = expand("results/counts/{kind}.txt", kind=["asm", "dsasm", "osasm"])


# With n_max in the path, the shards of another size survive a quick build.
SHARD = f"results/work/n{N_MAX}/shard_{{index}}.npz"
PART = f"results/work/n{N_MAX}/part_{{index}}.txt"

# The fits wait for the b-file, so the jobs that lead to it start first.
HIGH_PRIORITY = 10


wildcard_constraints:
    index=r"\d+",
    kind="asm|osasm",


rule compile_kernel:
    """Test the counting kernel on this CPU. No build needs this, as every shard does the same."""
    input:
        rebuild_trigger("compile_kernel"),
    output:
        update("results/work/kernel.compiled"),
    log:
        "results/logs/compile_kernel.log",
    params:
        **python_script("compile_kernel.py"),
    shell:
        "{params.command} --output {output:q} 2> {log:q}"


rule count_shard:
    """Count the DSASMs of every order, modulo one shard's share of the primes."""
    input:
        rebuild_trigger("count_shard"),
    output:
        update(SHARD),
    log:
        "results/logs/count_shard_{index}.log",
    priority: HIGH_PRIORITY
    resources:
        **cluster_resources("shard"),
    params:
        # A large count takes hours, which a reworded comment is not worth.
        **python_script("count_shard.py", ignore_comments=True),
        n_max=setting_as_option("n_max"),
    shell:
        "{params.command} {params.n_max:q} --index {wildcards.index}"
        " --output {output:q} 2> {log:q}"


rule count_part:
    """Recover the counts for one range of orders from all shards, by Chinese remaindering."""
    input:
        rebuild_trigger("count_part"),
        shards=expand(SHARD, index=range(PLAN.shards)),
    output:
        temp(PART),
    log:
        "results/logs/count_part_{index}.log",
    priority: HIGH_PRIORITY
    resources:
        **cluster_resources("crt"),
    params:
        **python_script("count_part.py"),
        n_max=setting_as_option("n_max"),
    shell:
        "{params.command} --shards {input.shards:q} {params.n_max:q}"
        " --index {wildcards.index} --output {output:q} 2> {log:q}"


rule join_counts:
    """Join the parts into the b-file of DSASMs, which has a line `n count` for each order."""
    input:
        rebuild_trigger("join_counts"),
        parts=expand(PART, index=range(len(PLAN.parts))),
    output:
        update("results/counts/dsasm.txt"),
    log:
        "results/logs/join_counts.log",
    priority: HIGH_PRIORITY
    resources:
        **cluster_resources("reading"),
    params:
        **python_script("join_counts.py"),
        n_max=setting_as_option("n_max"),
    shell:
        "{params.command} --parts {input.parts:q} {params.n_max:q} --output {output:q} 2> {log:q}"


rule product_counts:
    """Write the b-file of ASMs or of OSASMs, from the product formulae."""
    input:
        rebuild_trigger("product_counts"),
    output:
        update("results/counts/{kind}.txt"),
    log:
        "results/logs/product_counts_{kind}.log",
    resources:
        **cluster_resources("products"),
    params:
        **python_script("product_counts.py"),
        n_max=setting_as_option("n_max"),
    shell:
        "{params.command} {params.n_max:q} --kind {wildcards.kind} --output {output:q} 2> {log:q}"


rule verify_counts:
    """Compare the counts with the definition, and with the Pfaffian (4.3) by dense elimination."""
    input:
        rebuild_trigger("verify_counts"),
        asm="results/counts/asm.txt",
        dsasm="results/counts/dsasm.txt",
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/verification.json"),
    log:
        "results/logs/verify_counts.log",
    resources:
        **cluster_resources("dense"),
    params:
        **python_script("verify_counts.py"),
        enumeration_order=setting_as_option("enumeration_order"),
    shell:
        "{params.command} --asm {input.asm:q} --dsasm {input.dsasm:q}"
        " --osasm {input.osasm:q} {params.enumeration_order:q}"
        " --output {output:q} 2> {log:q}"


rule compare_counts:
    """Compare the counts with Tables 1 and 3, the OEIS, and the number of digits at n = 1000."""
    input:
        rebuild_trigger("compare_counts"),
        asm="results/counts/asm.txt",
        dsasm="results/counts/dsasm.txt",
        osasm="results/counts/osasm.txt",
    output:
        update("results/comparisons/published.json"),
    log:
        "results/logs/compare_counts.log",
    resources:
        **cluster_resources("reading"),
    params:
        **python_script("compare_counts.py", printed=PRINTED_VALUES),
    shell:
        "{params.command} --asm {input.asm:q} --dsasm {input.dsasm:q}"
        " --osasm {input.osasm:q} --printed {params.printed:q} --output {output:q} 2> {log:q}"
