# The exact counts, and their verification.

from dsasm.counting.plan import Plan

PLAN = Plan(N_MAX)
COUNTS = expand("results/counts/{kind}.txt", kind=["asm", "dsasm", "osasm"])

DATA |= {
    "verification": "results/comparisons/verification.json",
    "published": "results/comparisons/published.json",
}
COMPARISONS += ["verification", "published"]

# With n_max in the path, the shards of another size survive a quick build.
SHARD = f"results/work/n{N_MAX}/shard_{{index}}.npz"
PART = f"results/work/n{N_MAX}/part_{{index}}.txt"

# The fits wait for the b-file, so the jobs that lead to it start first.
LONGEST_CHAIN = 10


wildcard_constraints:
    index=r"\d+",
    kind="asm|osasm",


rule compile_kernel:
    """Try the kernel on this CPU. No build needs it, as every shard does the same."""
    input:
        **code("compile_kernel.py"),
    output:
        "results/work/kernel.compiled",
    log:
        "results/logs/compile_kernel.log",
    resources:
        **needs("light"),
    shell:
        "python3 {input.script:q} --output {output:q} 2> {log:q}"


rule count_shard:
    """The residues of all counts of DSASMs modulo one shard of primes."""
    input:
        **code("count_shard.py"),
    output:
        SHARD,
    log:
        "results/logs/count_shard_{index}.log",
    priority: LONGEST_CHAIN
    resources:
        **needs("shard"),
    params:
        n_max=N_MAX,
    shell:
        "python3 {input.script:q} --n-max {params.n_max:q} --index {wildcards.index}"
        " --output {output:q} 2> {log:q}"


rule count_part:
    """One run of orders, from the residues of all shards, by CRT."""
    input:
        **code("count_part.py"),
        shards=expand(SHARD, index=range(PLAN.shards)),
    output:
        temp(PART),
    log:
        "results/logs/count_part_{index}.log",
    priority: LONGEST_CHAIN
    resources:
        **needs("crt"),
    params:
        n_max=N_MAX,
    shell:
        "python3 {input.script:q} --shards {input.shards:q} --n-max {params.n_max:q}"
        " --index {wildcards.index} --output {output:q} 2> {log:q}"


rule join_counts:
    """The b-file of DSASMs."""
    input:
        **code("join_counts.py"),
        parts=expand(PART, index=range(len(PLAN.parts))),
    output:
        "results/counts/dsasm.txt",
    log:
        "results/logs/join_counts.log",
    priority: LONGEST_CHAIN
    resources:
        **needs("light"),
    params:
        n_max=N_MAX,
    shell:
        "python3 {input.script:q} --parts {input.parts:q} --n-max {params.n_max:q}"
        " --output {output:q} 2> {log:q}"


rule product_counts:
    """The b-file of ASMs or OSASMs, from the product formulae."""
    input:
        **code("product_counts.py"),
    output:
        "results/counts/{kind}.txt",
    log:
        "results/logs/product_counts_{kind}.log",
    resources:
        **needs("products"),
    params:
        n_max=N_MAX,
    shell:
        "python3 {input.script:q} --n-max {params.n_max:q} --kind {wildcards.kind}"
        " --output {output:q} 2> {log:q}"


rule verify_counts:
    """The counts against the definition, and against (4.3) by dense elimination."""
    input:
        **code("verify_counts.py"),
        asm="results/counts/asm.txt",
        dsasm="results/counts/dsasm.txt",
        osasm="results/counts/osasm.txt",
    output:
        DATA["verification"],
    log:
        "results/logs/verify_counts.log",
    resources:
        **needs("dense"),
    params:
        enumeration_order=SETTINGS["enumeration_order"],
    shell:
        "python3 {input.script:q} --asm {input.asm:q} --dsasm {input.dsasm:q}"
        " --osasm {input.osasm:q} --enumeration-order {params.enumeration_order:q}"
        " --output {output:q} 2> {log:q}"


rule compare_counts:
    """The counts against Tables 1 and 3, the OEIS, and the digits at n = 1000."""
    input:
        **code("compare_counts.py"),
        asm="results/counts/asm.txt",
        dsasm="results/counts/dsasm.txt",
        osasm="results/counts/osasm.txt",
        printed=PRINTED,
    output:
        DATA["published"],
    log:
        "results/logs/compare_counts.log",
    resources:
        **needs("light"),
    shell:
        "python3 {input.script:q} --asm {input.asm:q} --dsasm {input.dsasm:q}"
        " --osasm {input.osasm:q} --printed {input.printed:q} --output {output:q} 2> {log:q}"
