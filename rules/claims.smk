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
        unpack(topic_inputs),
    output:
        "results/work/claims/{topic}.json",
    log:
        "results/logs/claims/{topic}.log",
    resources:
        **needs("claims"),
    params:
        topics=job_topics,
        limits=topic_limits,
    shell:
        "python3 {input.script:q} --topic {params.topics:q} --limits {params.limits:q}"
        " --counts {input.counts:q} --comparisons {input.comparisons:q}"
        " --output {output:q} 2> {log:q}"


rule collect_claims:
    """All verdicts, in the paper's order."""
    input:
        **code("collect_claims.py"),
        topics=expand("results/work/claims/{topic}.json", topic=CLAIM_JOBS),
        places=PLACES,
    output:
        DATA["claims"],
    log:
        "results/logs/collect_claims.log",
    resources:
        **needs("light"),
    params:
        source_root=Path(os.path.relpath(PACKAGE.parent, "results")).as_posix(),
    shell:
        "python3 {input.script:q} --topics {input.topics:q} --source-root {params.source_root:q}"
        " --output {output:q} 2> {log:q}"
