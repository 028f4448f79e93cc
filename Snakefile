# Regenerates the tables, constants and checks of "Diagonally symmetric alternating sign matrices".
# Data flows one way: config -> compute -> results/ -> render -> paper_tables/, figures, summary.

from snakemake.utils import min_version

min_version("9.27")

# A workflow that has rules of its own before it imports ours keeps its default target.
IS_FIRST = workflow.default_target is None


report: "rules/captions/workflow.rst"


include: "rules/common.smk"
include: "rules/outputs.smk"
include: "rules/counts.smk"
include: "rules/osasm.smk"
include: "rules/asymptotics.smk"
include: "rules/weights.smk"
include: "rules/claims.smk"
include: "rules/polynomials.smk"
include: "rules/tables.smk"
include: "rules/render.smk"
include: "rules/manuscript.smk"
include: "rules/targets.smk"
include: "rules/engine.smk"


rule all:
    """Everything. It fails, once the summary is written, if any comparison or check does."""
    default_target: IS_FIRST
    input:
        STAMP,
        PUBLISHED,
        PROOFREADING,
        "results/provenance.json",
        "results/work/all.passed",
