# What the jobs on the manuscript depend on. It is opened only when one of them is wanted.

import re
from functools import cache

CORRECTIONS = as_input(ROOT / "config" / "corrections.yaml")


@cache
def manuscript_files():
    """Every file of the user's copy. One that cannot be used stops the build before it starts."""
    from dsasm.manuscript.reading import paths_of

    if not SETTINGS["manuscript"]:
        sys.exit(
            "dsasm: this target needs your copy of the paper: add --config manuscript=PATH,"
            " where PATH is a .tex file, a folder or a source archive"
        )
    try:
        paths = paths_of(Path(SETTINGS["manuscript"]), Path(PLACES), Path(CORRECTIONS))
    except (InputError, OSError) as error:
        sys.exit(f"dsasm: {error}")
    for name in map(str, paths):
        if re.search(r"\{.*\}", name):
            sys.exit(f"dsasm: Snakemake takes the braces in {name} for a wildcard; rename it")
    return [str(path) for path in paths]


@cache
def look_for_tex():
    """Without TeX, say so before the build instead of after it."""
    from dsasm.manuscript.copies import open_copy
    from dsasm.manuscript.tex import needs_postscript, require_programs

    try:
        require_programs(needs_postscript(open_copy(Path(SETTINGS["manuscript"])).source.text))
    except InputError as error:
        sys.exit(f"dsasm: {error}")


def on_the_manuscript(script, *templates, typesets=False):
    """The inputs of a job that reads the manuscript."""

    def inputs(wildcards):
        files = manuscript_files()
        if typesets:
            look_for_tex()
        used = code(script, *(dependencies.TEMPLATES / name for name in templates))
        return used | {"files": files, "statements": PLACES, "corrections": CORRECTIONS}

    return inputs
