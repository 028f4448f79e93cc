# The named targets, and the rules that end a build. config/outputs.yaml says which published file
# belongs to which target.

import json
from importlib.metadata import version


include: "targets_helpers.smk"


ALL_PUBLISHED = list(dict.fromkeys([*COUNTS, *output_paths(), *FIGURE_FILES, *POLYNOMIAL_FILES]))

# The files that each target builds. The default one, `all`, is in the Snakefile.
TARGETS = {
    "counts": [*COUNTS, *files_of("counts")],
    "tables": files_of("tables"),
    "constants": files_of("constants"),
    "claims": [*POLYNOMIAL_FILES, *files_of("claims")],
    "figures": FIGURE_FILES,
    **MANUSCRIPT_TARGETS,
}

# The files that each layer may find in place before any job has run, as in a clone.
COMPUTED = output_paths("data", "comparisons", "own_conjectures", "checks")
PUBLISHED = {
    "counting": COUNTS,
    "computing": [*COMPUTED, *POLYNOMIAL_FILES],
    "rendering": [*ALL_PUBLISHED, "results/provenance.json", "paper_tables/preview.pdf"],
    "manuscript": [*PROOFREAD, *TYPESET, "results/manuscript/excerpts.json"],
}


for target, files in TARGETS.items():

    rule:
        """Print the verdict on a target, and fail on a mismatch. It has no output, so always runs."""
        name:
            target
        input:
            stamp=MANUSCRIPT if target in MANUSCRIPT_TARGETS else RENDERING,
            files=files_if_tex_is_installed if target == "manuscript" else files,
        log:
            f"results/logs/{target}.log",
        localrule: True
        params:
            launcher=LAUNCHER,
            start=literal(workflow.rundir),
        shell:
            "{params.launcher} {input.stamp:q} judge.py"
            " --start={params.start:q} --files {input.files:q} >&2 2> {log:q}"


rule record_provenance:
    """Record the commit, the versions, the settings and a checksum of every output."""
    input:
        stamp=RENDERING,
        files=ALL_PUBLISHED,
    output:
        update("results/provenance.json"),
    log:
        "results/logs/record_provenance.log",
    localrule: True
    params:
        launcher=LAUNCHER,
        settings=literal(json.dumps(config)),
        # A function of `output`, so that another release of Snakemake alone reruns nothing.
        snakemake=lambda wildcards, output: version("snakemake"),
    shell:
        "{params.launcher} {input.stamp:q} record_provenance.py"
        " --files {input.files:q} --settings {params.settings:q}"
        " --snakemake {params.snakemake:q} --output {output:q} 2> {log:q}"


rule typeset:
    """Typeset the preview, with every table, figure and the errata."""
    input:
        stamp=RENDERING,
        preview="paper_tables/preview.tex",
        fragments=[path for path in ALL_PUBLISHED if path.endswith((".tex", ".pdf"))],
    output:
        update("paper_tables/preview.pdf"),
    log:
        "results/logs/typeset.log",
    localrule: True
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} typeset.py"
        " --preview {input.preview:q} --output {output:q} 2> {log:q}"


rule pdf:
    """Build paper_tables/preview.pdf."""
    input:
        preview_if_tex_is_installed,


rule clean:
    """Remove each output that a job wrote, or that git has. It needs no computing package."""
    input:
        lambda wildcards: plan_to("clean"),
    log:
        ".snakemake/log/clean.log",
    localrule: True
    params:
        python=literal(sys.executable),
        library=literal(str(PACKAGE.parent)),
        script=literal(str(ROOT / "scripts/clean.py")),
        prefix=lambda wildcards: prefix(),
        manuscript=literal(config["manuscript"] or ""),
        # What an outer workflow has in git is its own, even under one of our names.
        published=[] if IS_MODULE else PUBLISHED["rendering"],
    shell:
        "PYTHONPATH={params.library:q} {params.python:q} {params.script:q}"
        " --prefix={params.prefix:q} --manuscript={params.manuscript:q}"
        " --published {params.published:q} >&2 2> {log:q}"
