# The named targets, and the rules that end a build.

from importlib.metadata import version

PUBLISHED = [
    *COUNTS,
    *DATA.values(),
    *(path for path, _, _ in RENDERED.values()),
    *FIGURE_FILES,
    *POLYNOMIAL_FILES,
]

TARGETS |= {
    "counts": (COUNTS, ["verification", "published"]),
    "tables": ([], ["published", "tables"]),
    "claims": (POLYNOMIAL_FILES, ["claims", "osasm"]),
    "figures": (FIGURE_FILES, []),
    "all": ([*PUBLISHED, "results/provenance.json"], [*COMPARISONS, *OWN_CONJECTURES, "claims"]),
}
EVERYTHING = [
    *PUBLISHED,
    *PROOFREADING,
    "results/provenance.json",
    "results/work/stamp.txt",
    "results/work/all.passed",
]


localrules:
    stamp,
    clean,
    typeset,
    record_provenance,


rule stamp:
    """The versions of the computing packages. They are a parameter of every other rule too."""
    input:
        lambda wildcards: ask_to("build"),
    output:
        "results/work/stamp.txt",
    log:
        "results/logs/stamp.log",
    params:
        versions=VERSIONS,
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
            watched(f"judge_{part}"),
            verdicts=judged,
            reports=[*results, *rendered],
        output:
            f"results/work/{part}.passed",
        log:
            f"results/logs/judge_{part}.log",
        localrule: True
        params:
            **script("judge.py"),
        shell:
            "{params.script} --verdicts {input.verdicts:q} --output {output:q} 2> {log:q}"

    if part != "all":

        rule:
            """One part of the build."""
            name:
                part
            input:
                [*results, *rendered, *judged],
                f"results/work/{part}.passed",
            log:
                f"results/logs/{part}.log",
            localrule: True
            shell:
                ": 2> {log:q}"


rule record_provenance:
    """The commit, the versions, the settings and a checksum of every output."""
    input:
        watched("record_provenance"),
        outputs=PUBLISHED,
    output:
        update("results/provenance.json"),
    log:
        "results/logs/record_provenance.log",
    params:
        **script("record_provenance.py"),
        settings=lambda wildcards: json.dumps(SETTINGS),
        # A function of `output`, so that another release of Snakemake alone reruns nothing.
        snakemake=lambda wildcards, output: version("snakemake"),
    shell:
        "{params.script} --outputs {input.outputs:q} --settings {params.settings:q}"
        " --snakemake {params.snakemake:q} --output {output:q} 2> {log:q}"


rule typeset:
    """The preview, with every table, figure and the errata. It alone needs TeX."""
    input:
        watched("typeset"),
        preview="paper_tables/preview.tex",
        fragments=[path for path in PUBLISHED if path.endswith((".tex", ".pdf"))],
    output:
        update("paper_tables/preview.pdf"),
    log:
        "results/logs/typeset.log",
    params:
        **script("typeset.py"),
    shell:
        "{params.script} --preview {input.preview:q} --output {output:q} 2> {log:q}"


rule pdf:
    """paper_tables/preview.pdf"""
    input:
        preview_after_looking_for_tex,


rule clean:
    """Remove what the workflow generated, and nothing else."""
    input:
        lambda wildcards: ask_to("clean"),
    log:
        ".snakemake/log/clean.log",
    params:
        **script("clean.py"),
        removes=[*PUBLISHED, "results/provenance.json", "paper_tables/preview.pdf"],
        prefix=folder_to_clean,
        shared=lambda wildcards: int(IS_MODULE and folder_to_clean(wildcards) == "."),
    shell:
        "{params.script} --prefix={params.prefix:q} --shared {params.shared}"
        " --files {params.removes:q} 2> {log:q}"
