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


rule compute_values:
    """Collect our computed value of every number that is typed in the paper."""
    input:
        rebuild_trigger("compute_values"),
        counts=COUNTS,
        classes="results/tables/classes.json",
        constants="results/asymptotics/constants.json",
        growth="results/asymptotics/growth.json",
    output:
        update("results/work/values.json"),
    log:
        "results/logs/compute_values.log",
    resources:
        **cluster_resources("reading"),
    params:
        **python_script("compute_values.py"),
    shell:
        "{params.command} --counts {input.counts:q} --classes {input.classes:q}"
        " --constants {input.constants:q} --growth {input.growth:q} --output {output:q} 2> {log:q}"


rule proofread_manuscript:
    """Compare each statement and typed value. A wrong value fails the build later."""
    input:
        rebuild_trigger("proofread_manuscript"),
        claims="results/claims.json",
        computed="results/work/values.json",
    output:
        data=update("results/manuscript/proofread.json"),
        page=update("results/manuscript/proofread.md"),
        excerpts=update("results/manuscript/excerpts.json"),
    log:
        "results/logs/proofread_manuscript.log",
    params:
        **manuscript_script("proofread.py", "proofread.md.j2"),
    shell:
        "{params.command} {params.manuscript:q}"
        " --claims {input.claims:q} --computed {input.computed:q} --page {output.page:q}"
        " --excerpts {output.excerpts:q} --output {output.data:q} 2> {log:q}"


rule claims_beside_manuscript:
    """Write a claims.html that has the manuscript's text of each statement beside its check."""
    input:
        rebuild_trigger("claims_beside_manuscript"),
        data=["results/claims.json", "results/manuscript/excerpts.json"],
    output:
        update("results/manuscript/claims.html"),
    log:
        "results/logs/claims_beside_manuscript.log",
    params:
        **python_script(
            "render_template.py", also_reads=import_closure(TEMPLATES / "claims.html.j2")
        ),
    shell:
        "{params.command} --rule claims_beside_manuscript --data {input.data:q}"
        " --output {output:q} 2> {log:q}"


rule annotate_manuscript:
    """Typeset the manuscript with a verdict in the margin at each statement."""
    input:
        rebuild_trigger("annotate_manuscript"),
        lambda wildcards: require_tex(),
        claims="results/claims.json",
    output:
        update("results/manuscript/annotated.pdf"),
    log:
        "results/logs/annotate_manuscript.log",
    localrule: True
    params:
        **manuscript_script("annotate_manuscript.py", "margins.tex.j2"),
    shell:
        "{params.command} {params.manuscript:q}"
        " --claims {input.claims:q} --show verdicts --output {output:q} 2> {log:q}"


rule patch_manuscript:
    """Write a patch with the corrections that the manuscript still lacks."""
    input:
        rebuild_trigger("patch_manuscript"),
    output:
        update("results/manuscript/errata.patch"),
    log:
        "results/logs/patch_manuscript.log",
    params:
        **manuscript_script("patch_manuscript.py"),
    shell:
        "{params.command} {params.manuscript:q} --output {output:q} 2> {log:q}"


# The next two wait for annotated.pdf, so that a TeX error is reported once, at the user's own line.
rule mark_errata:
    """Typeset the manuscript with the corrections of the patch marked."""
    input:
        rebuild_trigger("mark_errata"),
        lambda wildcards: require_tex(),
        claims="results/claims.json",
        after="results/manuscript/annotated.pdf",
    output:
        update("results/manuscript/errata.pdf"),
    log:
        "results/logs/mark_errata.log",
    localrule: True
    params:
        **manuscript_script("annotate_manuscript.py", "margins.tex.j2"),
    shell:
        "{params.command} {params.manuscript:q}"
        " --claims {input.claims:q} --show corrections --output {output:q} 2> {log:q}"


rule pack_submission:
    """Pack the manuscript for arXiv, with our tables and with macros for its numbers."""
    input:
        rebuild_trigger("pack_submission"),
        lambda wildcards: require_tex(),
        computed="results/work/values.json",
        tables=list(REPLACED_TABLES.values()),
        after="results/manuscript/annotated.pdf",
    output:
        # Not `update`: after a failure, an older archive must not pass for this one.
        archive="results/manuscript/submission.tar.gz",
        report="results/manuscript/submission.json",
    log:
        "results/logs/pack_submission.log",
    localrule: True
    params:
        **manuscript_script("pack_submission.py"),
        labels=list(REPLACED_TABLES),
    shell:
        "{params.command} {params.manuscript:q}"
        " --computed {input.computed:q} --labels {params.labels:q}"
        " --tables {input.tables:q} --report {output.report:q} --output {output.archive:q}"
        " 2> {log:q}"


for target, files in MANUSCRIPT_TARGETS.items():

    rule:
        """Fail on a wrong typed value, but only after the reports are written."""
        name:
            f"judge_{target}"
        input:
            rebuild_trigger(f"judge_{target}"),
            proofread="results/manuscript/proofread.json",
            reports=files,
        output:
            f"results/work/{target}.passed",
        log:
            f"results/logs/judge_{target}.log",
        localrule: True
        params:
            **python_script("judge_manuscript.py"),
        shell:
            "{params.command} --proofread {input.proofread:q} --output {output:q} 2> {log:q}"
