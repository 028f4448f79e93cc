# What the jobs on the manuscript depend on. It is opened only when one of them is wanted.

from functools import cache

CORRECTIONS = ROOT / "config" / "corrections.yaml"


@cache
def manuscript_files():
    from dsasm.manuscript.matching.reading import paths_of

    with one_line_for_errors():
        if not SETTINGS["manuscript"]:
            raise InputError(
                "this target needs your copy of the paper: add --config manuscript=PATH,"
                " where PATH is a .tex file, a folder or a source archive"
            )
        return paths_of(Path(SETTINGS["manuscript"]), PLACES, CORRECTIONS)


@cache
def require_tex():
    from dsasm.manuscript.latex.copies import open_copy
    from dsasm.manuscript.typeset.tex import needs_postscript, require_programs

    with one_line_for_errors():
        require_programs(needs_postscript(open_copy(Path(SETTINGS["manuscript"])).source.text))


def look_at_manuscript(wildcards):
    """No input, but a copy that cannot be used stops the build before it starts."""
    manuscript_files()
    return []


def look_for_tex(wildcards):
    """The same, and so does the lack of TeX."""
    manuscript_files()
    require_tex()
    return []


def on_the_manuscript(name, *templates):
    """The params of `script`, the option that names the manuscript, and its files' digests."""
    used = (dependencies.TEMPLATES / template for template in templates)
    return script(name, *used, corrections=CORRECTIONS, **INDEX) | {
        "manuscript": setting("manuscript"),
        "files": lambda wildcards: list(map(WATCH.source, manuscript_files())),
    }
