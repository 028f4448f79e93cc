# The named targets, and the rules that begin and end a build.

PUBLISHED = [
    *COUNTS,
    *DATA.values(),
    *(path for path, _, _ in RENDERED.values()),
    *FIGURE_FILES,
    *(path for paths in POLYNOMIALS.values() for path in paths),
]

TARGETS |= {
    "counts": (COUNTS, ["verification", "published"]),
    "tables": ([], ["published", "tables"]),
    "claims": (list(POLYNOMIALS.values()), ["claims", "osasm"]),
    "figures": (FIGURE_FILES, []),
    "all": ([PUBLISHED, "results/provenance.json"], [*COMPARISONS, *OWN_CONJECTURES, "claims"]),
}


localrules:
    stamp,
    clean,
    typeset,
    record_provenance,


rule stamp:
    """Every job reads this file, so new versions of the packages rerun them all."""
    output:
        STAMP,
    log:
        "results/logs/stamp.log",
    params:
        versions=[f"{name}=={number}" for name, number in environment.job_versions().items()],
    shell:
        "echo {params.versions:q} > {output:q} 2> {log:q}"


for part, (results, verdicts) in TARGETS.items():
    rendered = [path for path, target, _ in RENDERED.values() if target == part]
    judged = [DATA[key] for key in verdicts]

    rule:
        """Fail on a mismatch or a failed check, but only after the reports are written."""
        name:
            f"judge_{part}"
        input:
            **code("judge.py"),
            verdicts=judged,
            reports=[*results, *rendered],
        output:
            f"results/work/{part}.passed",
        log:
            f"results/logs/judge_{part}.log",
        localrule: True
        shell:
            "python3 {input.script:q} --verdicts {input.verdicts:q} --output {output:q} 2> {log:q}"

    if part != "all":

        rule:
            """One part of the build."""
            name:
                part
            input:
                results,
                rendered,
                judged,
                f"results/work/{part}.passed",


rule record_provenance:
    """The commit, the versions, the settings and a checksum of every output."""
    input:
        **code("record_provenance.py"),
        outputs=PUBLISHED,
    output:
        "results/provenance.json",
    log:
        "results/logs/record_provenance.log",
    params:
        settings=lambda wildcards: json.dumps(SETTINGS),
    shell:
        "python3 {input.script:q} --outputs {input.outputs:q} --settings {params.settings:q}"
        " --output {output:q} 2> {log:q}"


rule typeset:
    """The preview, with every table, figure and the errata. It alone needs TeX."""
    input:
        **code("typeset.py"),
        preview="paper_tables/preview.tex",
        fragments=[path for path in PUBLISHED if path.endswith((".tex", ".pdf"))],
    output:
        "paper_tables/preview.pdf",
    log:
        "results/logs/typeset.log",
    shell:
        "python3 {input.script:q} --preview {input.preview:q} --output {output:q} 2> {log:q}"


rule pdf:
    """paper_tables/preview.pdf"""
    input:
        preview_after_looking_for_tex,


rule clean:
    """Remove what the workflow generated, and nothing else."""
    input:
        script=code("clean.py")["script"],
    log:
        ".snakemake/log/clean.log",
    params:
        removes=[*PUBLISHED, "results/provenance.json", "paper_tables/preview.pdf"],
    shell:
        "python3 {input.script:q} --files {params.removes:q} 2> {log:q}"
