# A check for every statement of the paper. A topic is a module of them, src/dsasm/claims/TOPIC.py.

import os

from dsasm.paths import topics

# The topics of each job. Those that compute or import the same things share one.
CLAIM_JOBS = {
    "listings": """
        s01_introduction s02_classes s03_bijections s03_preliminaries s04_pfaffians
        s05_configurations s05_extension s05_recursions s08_generating s08_symmetry
        s09_fixed_points s09_involutions s10_pfaffians s10_statistics s11_discussion s11_maps
        s11_ratios""".split(),
    "identities": """
        s04_entries s05_arrays s05_pfaffians s05_proofs s05_properties s05_weights s06_arrays
        s06_coefficients s06_identities s06_last_column s06_quotient s06_specialization
        s08_conjecture s08_partition_function""".split(),
    # Only these are given the counts and the finished comparisons, so that no other waits for them.
    "comparisons": """
        s01_prime_factors s01_printed_values s08_products s11_conjecture s11_expansions
        s11_growth""".split(),
}
# Any other topic is a job of its own, named after it.
CLAIM_JOBS |= {topic: [topic] for topic in topics() if topic not in sum(CLAIM_JOBS.values(), [])}

# The settings that the checks read, as their argument `limits`.
LIMITS = """
    n_max osasm_exact enumeration_order vertex_order transfer_order class_order product_order
    factor_order conjecture_exact conjecture_sampled samples seed""".split()
# The comparisons whose rows some checks report.
CITED_COMPARISONS = expand(
    "results/comparisons/{name}.json", name=["conjecture", "osasm", "published", "tables"]
)


rule check_claims:
    """Run the checks of one job's topics. A failure is recorded here, and fails the build later."""
    input:
        stamp=COMPUTING,
        counts=branch(evaluate("{job} == 'comparisons'"), "results/counts/dsasm.txt"),
        comparisons=branch(evaluate("{job} == 'comparisons'"), CITED_COMPARISONS),
    output:
        update("results/work/claims/{job}.json"),
    log:
        "results/logs/claims/{job}.log",
    resources:
        mem_mb=MEMORY["claims"],
        runtime=MINUTES["claims"],
    params:
        launcher=LAUNCHER,
        topics=lambda wildcards: CLAIM_JOBS[wildcards.job],
        limits=[f"{key}={config[key]}" for key in LIMITS],
    shell:
        "{params.launcher} {input.stamp:q} check_claims.py"
        " --topic {params.topics:q} --limits {params.limits} --counts {input.counts:q}"
        " --comparisons {input.comparisons:q} --output {output:q} 2> {log:q}"


rule collect_claims:
    """Collect the verdicts on all statements, in the paper's order, with the errata."""
    input:
        stamp=COMPUTING,
        topics=expand("results/work/claims/{job}.json", job=CLAIM_JOBS),
    output:
        update("results/claims.json"),
    log:
        "results/logs/collect_claims.log",
    params:
        launcher=LAUNCHER,
        # Where the links from the results to the code of the checks start.
        source_root=lambda wildcards: os.path.relpath(PACKAGE.parent, prefix() / "results"),
    shell:
        "{params.launcher} {input.stamp:q} collect_claims.py"
        " --topics {input.topics:q} --source-root {params.source_root:q}"
        " --output {output:q} 2> {log:q}"
