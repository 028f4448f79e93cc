# The helpers of targets.smk.

import shutil


def files_of(target):
    """Return the files that config/outputs.yaml lists for a target."""
    return [output.path for output in outputs() if target in output.targets]


def preview_if_tex_is_installed(wildcards):
    """Return the preview's path. Without TeX, say so before the build instead of after it."""
    from dsasm.manuscript.typeset.preview import NEEDS_TEX

    if not shutil.which("pdflatex"):
        sys.exit(f"dsasm: {NEEDS_TEX}")
    return "paper_tables/preview.pdf"
