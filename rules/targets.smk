# The named targets, and the rules that end a build. config/outputs.yaml says which published file
# belongs to which target.

from importlib.metadata import version


include: "targets_helpers.smk"


ALL_PUBLISHED = list(dict.fromkeys([*COUNTS, *output_paths(), *FIGURE_FILES, *POLYNOMIAL_FILES]))


# The files that each target builds.
TARGETS = {
    "counts": [*COUNTS, *files_of("counts")],
    "tables": files_of("tables"),
    "constants": files_of("constants"),
    "claims": [*POLYNOMIAL_FILES, *files_of("claims")],
    "figures": FIGURE_FILES,
    "all": [*ALL_PUBLISHED, "results/provenance.json"],
}
VERDICT_FILES = output_paths("comparisons", "own_conjectures", "checks")


for target, files in TARGETS.items():

    rule:
        """Fail on a mismatch or a failed check, but only after the reports are written."""
        name:
            f"judge_{target}"
        input:
            rebuild_trigger(f"judge_{target}"),
            verdicts=[path for path in files if path in VERDICT_FILES],
            reports=[path for path in files if path not in VERDICT_FILES],
        output:
            f"results/work/{target}.passed",
        log:
            f"results/logs/judge_{target}.log",
        localrule: True
        params:
            **python_script("judge.py"),
        shell:
            "{params.command} --verdicts {input.verdicts:q} --output {output:q} 2> {log:q}"


for target, files in (TARGETS | MANUSCRIPT_TARGETS).items():
    if target != "all":  # which must be the Snakefile's first rule

        rule:
            """Build the files of one named target, and judge them."""
            name:
                target
            input:
                files,
                f"results/work/{target}.passed",
            log:
                f"results/logs/{target}.log",
            localrule: True
            shell:
                ": 2> {log:q}"


rule stamp:
    """Write the versions of the computing packages, for a reader. No other job needs this file."""
    input:
        lambda wildcards: plan_to("build"),
    output:
        "results/work/stamp.txt",
    log:
        "results/logs/stamp.log",
    localrule: True
    params:
        versions=PACKAGE_VERSIONS,
    shell:
        "echo {params.versions:q} > {output:q} 2> {log:q}"


rule record_provenance:
    """Record the commit, the versions, the settings and a checksum of every output."""
    input:
        rebuild_trigger("record_provenance"),
        outputs=ALL_PUBLISHED,
    output:
        update("results/provenance.json"),
    log:
        "results/logs/record_provenance.log",
    localrule: True
    params:
        **python_script("record_provenance.py"),
        settings=lambda wildcards: json.dumps(SETTINGS),
        # A function of `output`, so that another release of Snakemake alone reruns nothing.
        snakemake=lambda wildcards, output: version("snakemake"),
    shell:
        "{params.command} --outputs {input.outputs:q} --settings {params.settings:q}"
        " --snakemake {params.snakemake:q} --output {output:q} 2> {log:q}"


rule typeset:
    """Typeset the preview, with every table, figure and the errata."""
    input:
        rebuild_trigger("typeset"),
        preview="paper_tables/preview.tex",
        fragments=[path for path in ALL_PUBLISHED if path.endswith((".tex", ".pdf"))],
    output:
        update("paper_tables/preview.pdf"),
    log:
        "results/logs/typeset.log",
    localrule: True
    params:
        **python_script("typeset.py"),
    shell:
        "{params.command} --preview {input.preview:q} --output {output:q} 2> {log:q}"


rule pdf:
    """Build paper_tables/preview.pdf."""
    input:
        preview_if_tex_is_installed,


rule clean:
    """Remove what the workflow generated, and nothing else."""
    input:
        lambda wildcards: plan_to("clean"),
    log:
        ".snakemake/log/clean.log",
    localrule: True
    params:
        **python_script("clean.py"),
        removes=[*TARGETS["all"], "paper_tables/preview.pdf"],
        prefix=folder_to_clean,
        # 1 if an outer workflow has its own files in our folders.
        shared=lambda wildcards: int(IS_MODULE and folder_to_clean(wildcards) == "."),
    shell:
        "{params.command} --prefix={params.prefix:q} --shared {params.shared}"
        " --files {params.removes:q} 2> {log:q}"
