# Regenerates the tables, constants and checks of "Diagonally symmetric alternating sign matrices".
# Data flows one way: config -> compute -> results/ -> render -> paper_tables/, figures, summary.
# rules/common.smk explains the helpers, and config/outputs.yaml lists the published files.

import sys

from snakemake.utils import min_version

try:
    min_version("9.14")
except WorkflowError as error:
    sys.exit(f"dsasm: {error} Upgrade it, on Python 3.11 or later, or run ./reproduce instead.")


report: "rules/captions/workflow.rst"


# A target has an empty command and no output, so that it always runs and the verdict is printed.
rule all:
    """Build everything. Fail, once the summary is written, if any comparison or check does."""
    input:
        lambda wildcards: default_target(wildcards),
    log:
        "results/logs/all.log",
    localrule: True
    shell:
        ": 2> {log:q}"


include: "rules/common.smk"
include: "rules/counts.smk"
include: "rules/osasm.smk"
include: "rules/asymptotics.smk"
include: "rules/weights.smk"
include: "rules/derivation.smk"
include: "rules/first_row.smk"
include: "rules/claims.smk"
include: "rules/polynomials.smk"
include: "rules/tables.smk"
include: "rules/render.smk"
include: "rules/manuscript.smk"
include: "rules/targets.smk"


# On Snakemake 9.14, a module's hooks would replace those of the outer workflow.
if not IS_MODULE:

    include: "rules/hooks.smk"
