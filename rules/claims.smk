# A check for every statement of the paper.


include: "claims_helpers.smk"


# The wildcard `topic` names a job, which may check several topics: see claims_helpers.smk.
rule check_claims:
    """Run the checks of some topics. A failure is recorded here, and fails the build later."""
    input:
        rebuild_trigger("check_claims"),
        counts=counts_read_by_job,
        comparisons=comparisons_read_by_job,
    output:
        update("results/work/claims/{topic}.json"),
    log:
        "results/logs/claims/{topic}.log",
    resources:
        **cluster_resources("claims"),
    params:
        **python_script("check_claims.py", also_reads=sources_of_job),
        topics=topics_of_job,
        limits=limits_of_job,
    shell:
        "{params.command} --topic {params.topics:q} --limits {params.limits:q}"
        " --counts {input.counts:q} --comparisons {input.comparisons:q}"
        " --output {output:q} 2> {log:q}"


rule collect_claims:
    """Collect the verdicts on all statements, in the paper's order, with the errata."""
    input:
        rebuild_trigger("collect_claims"),
        topics=expand("results/work/claims/{topic}.json", topic=CLAIM_JOBS),
    output:
        update("results/claims.json"),
    log:
        "results/logs/collect_claims.log",
    params:
        **python_script("collect_claims.py", also_reads=[*INDEX_FILES, ROOT / "config/errata.yaml"]),
        # Where the links from the results to the code of the checks start.
        source_root=lambda wildcards: os.path.relpath(
            PACKAGE.parent, Path(rules.collect_claims.output[0]).parent
        ),
    shell:
        "{params.command} --topics {input.topics:q} --source-root {params.source_root:q}"
        " --output {output:q} 2> {log:q}"
