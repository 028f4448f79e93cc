# A check for every statement of the paper, and the generating functions.


rule check_claims:
    """The checks of one topic. A failure is recorded here, and fails the build later."""
    input:
        unpack(topic_inputs),
    output:
        "results/work/claims/{topic}.json",
    log:
        "results/logs/claims/{topic}.log",
    conda:
        ENVIRONMENT
    resources:
        **needs("claims"),
    params:
        limits=topic_limits,
    shell:
        "python3 {input.script:q} --topic {wildcards.topic} --limits {params.limits:q}"
        " --counts {input.counts:q} --output {output:q} 2> {log:q}"


rule collect_claims:
    """All verdicts, in the paper's order."""
    input:
        **code("collect_claims.py"),
        topics=expand("results/work/claims/{topic}.json", topic=topics()),
    output:
        DATA["claims"],
    log:
        "results/logs/collect_claims.log",
    conda:
        ENVIRONMENT
    resources:
        **needs("light"),
    params:
        source_root=Path(os.path.relpath(PACKAGE.parent, "results")).as_posix(),
    shell:
        "python3 {input.script:q} --topics {input.topics:q} --source-root {params.source_root:q}"
        " --output {output:q} 2> {log:q}"


for family, files in POLYNOMIALS.items():

    rule:
        """One family of generating functions, as files that sympy reads."""
        name:
            f"polynomials_{family}"
        input:
            **code("write_polynomials.py"),
        output:
            files,
        log:
            f"results/logs/polynomials_{family}.log",
        conda:
            ENVIRONMENT
        resources:
            **needs("claims"),
        params:
            family=family,
        shell:
            "python3 {input.script:q} --family {params.family} --output {output:q} 2> {log:q}"
