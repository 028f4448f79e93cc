# Regenerates the tables, constants and checks of "Diagonally symmetric alternating sign matrices".
# Data flows one way: config -> compute -> results/ -> render -> paper_tables/, figures, summary.

from snakemake.utils import min_version

min_version("9.27")


report: "rules/captions/workflow.rst"


include: "rules/common.smk"
include: "rules/outputs.smk"
include: "rules/counts.smk"
include: "rules/osasm.smk"
include: "rules/asymptotics.smk"
include: "rules/claims.smk"
include: "rules/polynomials.smk"
include: "rules/tables.smk"
include: "rules/render.smk"
include: "rules/manuscript.smk"
include: "rules/targets.smk"


rule all:
    """Everything. It fails, once the summary is written, if any comparison or check does."""
    default_target: True
    input:
        STAMP,
        PUBLISHED,
        PROOFREADING,
        "results/provenance.json",
        "results/work/all.passed",
