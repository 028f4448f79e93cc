# Regenerates the tables, constants and checks of "Diagonally symmetric alternating sign matrices".
# Data flows one way: config -> compute -> results/ -> render -> paper_tables/, figures, summary.
# config/outputs.yaml lists the published files; list a new one there to have it built by default.
#
# A rule that runs a script needs three things. rules/common.smk defines their names.
#
#   stamp=COMPUTING   Its layer: counting, computing, rendering or manuscript. A change to a layer's
#                     code or settings reruns all its rules, and those of the later layers. A new
#                     script belongs to computing, unless src/dsasm/workflow/layers.py lists it.
#   update(...)       Around each output. Without it, Snakemake deletes the old file before the job
#                     starts, even if the user has edited it.
#   LAUNCHER          It gives the script a draft's path for each file after `--output`. On success
#                     the draft replaces the old file, of which it first keeps any edited version.

import sys

from snakemake.utils import min_version

try:
    min_version("9.14")
except WorkflowError as error:
    sys.exit(f"dsasm: {error} Upgrade it, on Python 3.11 or later, or run ./reproduce instead.")


report: "rules/captions/workflow.rst"


include: "rules/common.smk"
include: "rules/counts.smk"
include: "rules/verification.smk"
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


rule all:
    """Build everything, and print the verdict. Fail if any comparison or check does."""
    input:
        stamp=MANUSCRIPT if config["manuscript"] else RENDERING,
        files=[*ALL_PUBLISHED, *(PROOFREAD if config["manuscript"] else [])],
        provenance="results/provenance.json",
    log:
        "results/logs/all.log",
    localrule: True
    params:
        launcher=LAUNCHER,
        start=literal(workflow.rundir),
    shell:
        "{params.launcher} {input.stamp:q} judge.py"
        " --start={params.start:q} --files {input.files:q} {input.provenance:q} >&2 2> {log:q}"


# On Snakemake 9.14, a module's hooks would replace those of the outer workflow.
if not IS_MODULE:

    include: "rules/hooks.smk"
