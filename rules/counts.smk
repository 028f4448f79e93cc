# The exact counts. The DSASMs are counted modulo many primes, which are dealt out to shards. Parts
# of the orders are then recovered from all shards, and joined. docs/counting.md has the method.

from dsasm.counting.plan import Plan

N_MAX = config["n_max"]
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


rule count_shard:
    """Count the DSASMs of every order, modulo one shard's share of the primes.

    That can take hours, so a stored shard is kept if it passes a test against today's kernel.
    --stored is that shard, while the launcher turns --output into a draft.
    """
    input:
        stamp=COUNTING,
    output:
        update(SHARD),
    log:
        "results/logs/count_shard_{index}.log",
    priority: HIGH_PRIORITY
    resources:
        mem_mb=MEMORY["shard"],
        runtime=MINUTES["shard"],
    params:
        launcher=LAUNCHER,
        n_max=config["n_max"],
    shell:
        "{params.launcher} {input.stamp:q} count_shard.py"
        " --n-max {params.n_max} --index {wildcards.index}"
        " --stored {output:q} --output {output:q} 2> {log:q}"


rule count_part:
    """Recover the counts for one range of orders from all shards, by Chinese remaindering."""
    input:
        stamp=COUNTING,
        shards=expand(SHARD, index=range(PLAN.shards)),
    output:
        temp(update(PART)),
    log:
        "results/logs/count_part_{index}.log",
    priority: HIGH_PRIORITY
    resources:
        mem_mb=MEMORY["crt"],
        runtime=MINUTES["crt"],
    params:
        launcher=LAUNCHER,
        n_max=config["n_max"],
    shell:
        "{params.launcher} {input.stamp:q} count_part.py"
        " --shards {input.shards:q} --n-max {params.n_max} --index {wildcards.index}"
        " --output {output:q} 2> {log:q}"


rule join_counts:
    """Join the parts into the b-file of DSASMs, which has a line `n count` for each order."""
    input:
        stamp=COUNTING,
        parts=expand(PART, index=range(len(PLAN.parts))),
    output:
        update("results/counts/dsasm.txt"),
    log:
        "results/logs/join_counts.log",
    priority: HIGH_PRIORITY
    resources:
        mem_mb=MEMORY["reading"],
        runtime=MINUTES["reading"],
    params:
        launcher=LAUNCHER,
        n_max=config["n_max"],
    shell:
        "{params.launcher} {input.stamp:q} join_counts.py"
        " --parts {input.parts:q} --n-max {params.n_max} --output {output:q} 2> {log:q}"


rule product_counts:
    """Write the b-file of ASMs or of OSASMs, from the product formulae."""
    input:
        stamp=COUNTING,
    output:
        update("results/counts/{kind}.txt"),
    log:
        "results/logs/product_counts_{kind}.log",
    resources:
        mem_mb=MEMORY["products"],
        runtime=MINUTES["products"],
    params:
        launcher=LAUNCHER,
        n_max=config["n_max"],
    shell:
        "{params.launcher} {input.stamp:q} product_counts.py"
        " --n-max {params.n_max} --kind {wildcards.kind} --output {output:q} 2> {log:q}"
