# The user's copy of the paper: proofread, annotated, patched and packed.


include: "manuscript_inputs.smk"


PROOFREAD = expand(
    "results/manuscript/{name}", name=["proofread.json", "proofread.md", "claims.html"]
)
TYPESET = expand(
    "results/manuscript/{name}",
    name=["annotated.pdf", "errata.patch", "errata.pdf", "submission.tar.gz", "submission.json"],
)
# The label of each of the paper's tables, and the fragment that takes its place.
REPLACED = {
    "card": "paper_tables/table1_counts.tex",
    "weights": "paper_tables/table2_weights.tex",
    "cardO": "paper_tables/table3_osasm.tex",
    "symmclass": "paper_tables/table4_symmetry.tex",
}

if SETTINGS["manuscript"]:
    PROOFREADING += [*PROOFREAD, "results/work/proofread.passed"]


rule compute_values:
    """The computed value of every number that the paper types."""
    input:
        watched("compute_values"),
        counts=COUNTS,
        classes=DATA["classes"],
        constants=DATA["constants"],
        growth=DATA["growth"],
    output:
        update("results/work/values.json"),
    log:
        "results/logs/compute_values.log",
    resources:
        **needs("reading"),
    params:
        **script("compute_values.py"),
    shell:
        "{params.script} --counts {input.counts:q} --classes {input.classes:q}"
        " --constants {input.constants:q} --growth {input.growth:q} --output {output:q} 2> {log:q}"


rule proofread_manuscript:
    """Each statement's state and each typed value. A wrong one fails the build later."""
    input:
        watched("proofread_manuscript"),
        look_at_manuscript,
        claims=DATA["claims"],
        computed="results/work/values.json",
    output:
        data=update("results/manuscript/proofread.json"),
        page=update("results/manuscript/proofread.md"),
        excerpts=update("results/manuscript/excerpts.json"),
    log:
        "results/logs/proofread_manuscript.log",
    resources:
        **needs("light"),
    params:
        **on_the_manuscript("proofread.py", "proofread.md.j2"),
    shell:
        "{params.script} {params.manuscript:q}"
        " --statements {params.statements:q} --corrections {params.corrections:q}"
        " --claims {input.claims:q} --computed {input.computed:q} --page {output.page:q}"
        " --excerpts {output.excerpts:q} --output {output.data:q} 2> {log:q}"


rule claims_beside_manuscript:
    """claims.html, with the text of each statement beside its check."""
    input:
        watched("claims_beside_manuscript"),
        data=[DATA["claims"], "results/manuscript/excerpts.json"],
    output:
        update("results/manuscript/claims.html"),
    log:
        "results/logs/claims_beside_manuscript.log",
    resources:
        **needs("light"),
    params:
        **script("render_template.py", dependencies.TEMPLATES / "claims.html.j2"),
    shell:
        "{params.script} --rule claims_beside_manuscript --data {input.data:q}"
        " --output {output:q} 2> {log:q}"


rule annotate_manuscript:
    """The paper, with a verdict in the margin at each statement."""
    input:
        watched("annotate_manuscript"),
        look_for_tex,
        claims=DATA["claims"],
    output:
        update("results/manuscript/annotated.pdf"),
    log:
        "results/logs/annotate_manuscript.log",
    localrule: True
    params:
        **on_the_manuscript("annotate_manuscript.py", "margins.tex.j2"),
    shell:
        "{params.script} {params.manuscript:q}"
        " --statements {params.statements:q} --corrections {params.corrections:q}"
        " --claims {input.claims:q} --show verdicts --output {output:q} 2> {log:q}"


rule patch_manuscript:
    """The corrections that the manuscript still lacks."""
    input:
        watched("patch_manuscript"),
        look_at_manuscript,
    output:
        update("results/manuscript/errata.patch"),
    log:
        "results/logs/patch_manuscript.log",
    resources:
        **needs("light"),
    params:
        **on_the_manuscript("patch_manuscript.py"),
    shell:
        "{params.script} {params.manuscript:q}"
        " --statements {params.statements:q} --corrections {params.corrections:q}"
        " --output {output:q} 2> {log:q}"


# The next two wait for annotated.pdf, so that a TeX error is told once, with the user's own line.
rule mark_errata:
    """The paper, with those corrections marked."""
    input:
        watched("mark_errata"),
        look_for_tex,
        claims=DATA["claims"],
        after="results/manuscript/annotated.pdf",
    output:
        update("results/manuscript/errata.pdf"),
    log:
        "results/logs/mark_errata.log",
    localrule: True
    params:
        **on_the_manuscript("annotate_manuscript.py", "margins.tex.j2"),
    shell:
        "{params.script} {params.manuscript:q}"
        " --statements {params.statements:q} --corrections {params.corrections:q}"
        " --claims {input.claims:q} --show corrections --output {output:q} 2> {log:q}"


rule pack_submission:
    """The paper, with our tables and with macros for its numbers."""
    input:
        watched("pack_submission"),
        look_for_tex,
        computed="results/work/values.json",
        tables=list(REPLACED.values()),
        after="results/manuscript/annotated.pdf",
    output:
        # Not `update`: after a failure, an older archive must not pass for this one.
        archive="results/manuscript/submission.tar.gz",
        report="results/manuscript/submission.json",
    log:
        "results/logs/pack_submission.log",
    localrule: True
    params:
        **on_the_manuscript("pack_submission.py"),
        labels=list(REPLACED),
    shell:
        "{params.script} {params.manuscript:q}"
        " --statements {params.statements:q} --corrections {params.corrections:q}"
        " --computed {input.computed:q} --labels {params.labels:q}"
        " --tables {input.tables:q} --report {output.report:q} --output {output.archive:q}"
        " 2> {log:q}"


# The marks of the PDFs link to results/claims.html.
for part, reports in {
    "proofread": PROOFREAD,
    "manuscript": [*PROOFREAD, *TYPESET, "results/claims.html"],
}.items():

    rule:
        """Fail on a wrong typed value, but only after the reports are written."""
        name:
            f"judge_{part}"
        input:
            watched(f"judge_{part}"),
            proofread="results/manuscript/proofread.json",
            reports=reports,
        output:
            f"results/work/{part}.passed",
        log:
            f"results/logs/judge_{part}.log",
        localrule: True
        params:
            **script("judge_manuscript.py"),
        shell:
            "{params.script} --proofread {input.proofread:q} --output {output:q}" " 2> {log:q}"

    rule:
        """What is made from the setting `manuscript`. Only the target `manuscript` needs TeX."""
        name:
            part
        input:
            reports,
            f"results/work/{part}.passed",
        log:
            f"results/logs/{part}.log",
        localrule: True
        shell:
            ": 2> {log:q}"
