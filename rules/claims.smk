# A check for every statement of the paper.

DATA |= {
    "claims": "results/claims.json",
}
RENDERED |= {
    "verdicts_table": ("paper_tables/verdicts.tex", "claims", ["claims"]),
    "errata_table": ("paper_tables/errata.tex", "claims", ["claims"]),
    "claims_page": ("results/claims.md", "claims", ["claims"]),
    "errata_page": ("results/errata.md", "claims", ["claims"]),
}


include: "claims_inputs.smk"


rule check_claims:
    """The checks of a few topics. A failure is recorded here, and fails the build later."""
    input:
        watched("check_claims"),
        counts=job_counts,
        comparisons=job_comparisons,
    output:
        update("results/work/claims/{topic}.json"),
    log:
        "results/logs/claims/{topic}.log",
    resources:
        **needs("claims"),
    params:
        *job_digests(),
        **script("check_claims.py", **INDEX),
        topics=job_topics,
        limits=job_limits,
    shell:
        "{params.script} --topic {params.topics:q} --limits {params.limits:q}"
        " --counts {input.counts:q} --comparisons {input.comparisons:q}"
        " --output {output:q} 2> {log:q}"


rule collect_claims:
    """All verdicts, in the paper's order."""
    input:
        watched("collect_claims"),
        topics=expand("results/work/claims/{topic}.json", topic=CLAIM_JOBS),
    output:
        update(DATA["claims"]),
    log:
        "results/logs/collect_claims.log",
    resources:
        **needs("light"),
    params:
        **script("collect_claims.py", errata=ROOT / "config" / "errata.yaml", **INDEX),
        source_root=lambda wildcards: os.path.relpath(
            PACKAGE.parent, Path(rules.collect_claims.output[0]).parent
        ),
    shell:
        "{params.script} --topics {input.topics:q} --source-root {params.source_root:q}"
        " --output {output:q} 2> {log:q}"
