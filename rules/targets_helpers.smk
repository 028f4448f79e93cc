# The helpers of targets.smk.


def files_of(target):
    """Return the files that config/outputs.yaml lists for a target."""
    return [output.path for output in outputs() if target in output.targets]


def default_target(wildcards):
    """Return the inputs of the rule `all`."""
    files = [*TARGETS["all"], "results/work/stamp.txt", "results/work/all.passed"]
    if SETTINGS["manuscript"]:
        files += [*MANUSCRIPT_TARGETS["proofread"], "results/work/proofread.passed"]
    return files


def preview_if_tex_is_installed(wildcards):
    """Return the preview's path. Without TeX, say so before the build instead of after it."""
    from dsasm.manuscript.typeset.preview import NEEDS_TEX

    if not shutil.which("pdflatex"):
        sys.exit(f"dsasm: {NEEDS_TEX}")
    return "paper_tables/preview.pdf"


def folder_to_clean(wildcards):
    """Return the folder that an outer workflow's `prefix` puts before our paths, or else `.`."""
    with suppress(WorkflowError):  # the outer workflow does not use that rule
        stamp = Path(rules.stamp.output[0])
        if stamp.match("results/work/stamp.txt"):
            return str(stamp.parents[2])
    sys.exit("dsasm: clean needs all rules of the module, with no path changed but by `prefix`")
