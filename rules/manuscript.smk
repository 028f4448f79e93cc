# The user's copy of the paper: proofread, annotated, patched and packed.


include: "manuscript_helpers.smk"


PROOFREAD = expand(
    "results/manuscript/{name}", name=["proofread.json", "proofread.md", "claims.html"]
)
TYPESET = expand(
    "results/manuscript/{name}",
    name=["annotated.pdf", "errata.patch", "errata.pdf", "submission.tar.gz", "submission.json"],
)
# The files that each target builds. The marks in the PDFs link to results/claims.html.
MANUSCRIPT_TARGETS = {
    "proofread": PROOFREAD,
    "manuscript": [*PROOFREAD, *TYPESET, "results/claims.html"],
}
# The label of each of the paper's tables, and the fragment that takes its place.
REPLACED_TABLES = {
    "card": "paper_tables/table1_counts.tex",
    "weights": "paper_tables/table2_weights.tex",
    "cardO": "paper_tables/table3_osasm.tex",
    "symmclass": "paper_tables/table4_symmetry.tex",
}


rule proofread_manuscript:
    """Compare each statement and typed value. A wrong value fails the build later."""
    input:
        stamp=MANUSCRIPT,
        claims="results/claims.json",
        computed="results/work/values.json",
    output:
        data=update("results/manuscript/proofread.json"),
        page=update("results/manuscript/proofread.md"),
        excerpts=update("results/manuscript/excerpts.json"),
    log:
        "results/logs/proofread_manuscript.log",
    params:
        launcher=LAUNCHER,
        manuscript=literal(config["manuscript"]),
    shell:
        "{params.launcher} {input.stamp:q} proofread.py"
        " --manuscript={params.manuscript:q} --claims {input.claims:q}"
        " --computed {input.computed:q} --output {output.data:q} --output-page {output.page:q}"
        " --output-excerpts {output.excerpts:q} 2> {log:q}"


rule claims_beside_manuscript:
    """Write a claims.html that has the manuscript's text of each statement beside its check."""
    input:
        stamp=MANUSCRIPT,
        data=["results/claims.json", "results/manuscript/excerpts.json"],
    output:
        update("results/manuscript/claims.html"),
    log:
        "results/logs/claims_beside_manuscript.log",
    params:
        launcher=LAUNCHER,
    shell:
        "{params.launcher} {input.stamp:q} render_template.py"
        " --rule claims_beside_manuscript --data {input.data:q} --output {output:q} 2> {log:q}"


rule annotate_manuscript:
    """Typeset the manuscript with a verdict in the margin at each statement."""
    input:
        stamp=MANUSCRIPT,
        claims="results/claims.json",
    output:
        update("results/manuscript/annotated.pdf"),
    log:
        "results/logs/annotate_manuscript.log",
    localrule: True
    params:
        launcher=LAUNCHER,
        manuscript=literal(config["manuscript"]),
    shell:
        "{params.launcher} {input.stamp:q} annotate_manuscript.py"
        " --manuscript={params.manuscript:q} --claims {input.claims:q} --show verdicts"
        " --output {output:q} 2> {log:q}"


rule patch_manuscript:
    """Write a patch with the corrections that the manuscript still lacks."""
    input:
        stamp=MANUSCRIPT,
    output:
        update("results/manuscript/errata.patch"),
    log:
        "results/logs/patch_manuscript.log",
    params:
        launcher=LAUNCHER,
        manuscript=literal(config["manuscript"]),
    shell:
        "{params.launcher} {input.stamp:q} patch_manuscript.py"
        " --manuscript={params.manuscript:q} --output {output:q} 2> {log:q}"


# The next two wait for annotated.pdf, so that a TeX error is reported once, at the user's own line.
rule mark_errata:
    """Typeset the manuscript with the corrections of the patch marked."""
    input:
        stamp=MANUSCRIPT,
        claims="results/claims.json",
        after="results/manuscript/annotated.pdf",
    output:
        update("results/manuscript/errata.pdf"),
    log:
        "results/logs/mark_errata.log",
    localrule: True
    params:
        launcher=LAUNCHER,
        manuscript=literal(config["manuscript"]),
    shell:
        "{params.launcher} {input.stamp:q} annotate_manuscript.py"
        " --manuscript={params.manuscript:q} --claims {input.claims:q} --show corrections"
        " --output {output:q} 2> {log:q}"


rule pack_submission:
    """Pack the manuscript for arXiv, with our tables and with macros for its numbers."""
    input:
        stamp=MANUSCRIPT,
        computed="results/work/values.json",
        tables=list(REPLACED_TABLES.values()),
        after="results/manuscript/annotated.pdf",
    output:
        archive=update("results/manuscript/submission.tar.gz"),
        report=update("results/manuscript/submission.json"),
    log:
        "results/logs/pack_submission.log",
    localrule: True
    params:
        launcher=LAUNCHER,
        manuscript=literal(config["manuscript"]),
        labels=list(REPLACED_TABLES),
    shell:
        "{params.launcher} {input.stamp:q} pack_submission.py"
        " --manuscript={params.manuscript:q} --computed {input.computed:q}"
        " --labels {params.labels:q} --tables {input.tables:q} --output-report {output.report:q}"
        " --output {output.archive:q} 2> {log:q}"
