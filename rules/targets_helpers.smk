# The helpers of targets.smk.


def files_of(target):
    """Return the files that config/outputs.yaml lists for a target."""
    return [output.path for output in outputs() if target in output.targets]


def preview_if_tex_is_installed(wildcards):
    """Return the preview's path. Without TeX, say so before the build instead of after it."""
    from dsasm.manuscript.typeset.preview import NEEDS_TEX

    if not shutil.which("pdflatex"):
        sys.exit(f"dsasm: {NEEDS_TEX}")
    return "paper_tables/preview.pdf"


def files_if_tex_is_installed(wildcards):
    """Return the files of the target `manuscript`, or stop if TeX lacks a program for them."""
    from dsasm.manuscript.latex.copies import open_copy
    from dsasm.manuscript.typeset.programs import require_programs
    from dsasm.manuscript.typeset.tex import needs_postscript

    with errors_as_one_line():
        require_programs(needs_postscript(open_copy(Path(config["manuscript"])).source.text))
    return MANUSCRIPT_TARGETS["manuscript"]
