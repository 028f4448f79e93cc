# The helpers of manuscript.smk. The manuscript is opened only when a target needs it.

CORRECTIONS = ROOT / "config/corrections.yaml"

if SETTINGS["manuscript"]:  # relative, so that moving the folder reruns nothing
    SETTINGS["manuscript"] = relative_if_inside(Path(SETTINGS["manuscript"]))


@cache
def manuscript_files():
    """Return the manuscript's files, or stop the build before it starts if it cannot be used."""
    from dsasm.manuscript.matching.reading import paths_of

    with errors_as_one_line():
        if not SETTINGS["manuscript"]:
            raise InputError(
                "this target needs your copy of the paper: add --config manuscript=PATH,"
                " where PATH is a .tex file, a folder or a source archive"
            )
        return paths_of(Path(SETTINGS["manuscript"]), STATEMENTS, CORRECTIONS)


@cache
def require_tex():
    """Stop the build before it starts if a program that the manuscript needs is missing.

    Return no files, so that this can serve as an input function.
    """
    from dsasm.manuscript.latex.copies import open_copy
    from dsasm.manuscript.typeset.tex import needs_postscript, require_programs

    manuscript_files()
    with errors_as_one_line():
        require_programs(needs_postscript(open_copy(Path(SETTINGS["manuscript"])).source.text))
    return []


def manuscript_script(name, template=None):
    """Return the params of `python_script`, for a script that reads the manuscript.

    The further param `manuscript` holds the options that name it, its index and its corrections.
    """
    sources = [*INDEX_FILES, CORRECTIONS]
    if template:
        sources += import_closure(TEMPLATES / template)
    params = python_script(name, also_reads=lambda wildcards: [*sources, *manuscript_files()])
    params["manuscript"] = lambda wildcards, output: [
        f"--manuscript={SETTINGS['manuscript']}",
        f"--statements={relative_if_inside(STATEMENTS)}",
        f"--corrections={relative_if_inside(CORRECTIONS)}",
    ]
    params["manuscript_path"] = setting_as_option("manuscript")  # so that a change reruns the rule
    return params
