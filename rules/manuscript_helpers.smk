# The helpers of manuscript.smk. The manuscript is opened only when a target needs it.

from dsasm.statements import CORRECTIONS, PLACES


@cache
def manuscript_files():
    """Return the files of the user's copy of the paper, or raise if it cannot be used."""
    from dsasm.manuscript.matching.reading import paths_of

    if not config["manuscript"]:
        raise InputError(
            "this target needs your copy of the paper: add --config manuscript=PATH,"
            " where PATH is a .tex file, a folder or a source archive"
        )
    return [path.resolve() for path in paths_of(Path(config["manuscript"]), PLACES, CORRECTIONS)]


def files_if_tex_is_installed(wildcards):
    """Return the files of the target `manuscript`, or stop if TeX lacks a program for them."""
    from dsasm.manuscript.latex.copies import open_copy
    from dsasm.manuscript.typeset.programs import require_programs
    from dsasm.manuscript.typeset.tex import needs_postscript

    with errors_as_one_line():
        require_programs(needs_postscript(open_copy(Path(config["manuscript"])).source.text))
    return MANUSCRIPT_TARGETS["manuscript"]
