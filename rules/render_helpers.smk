# The helpers of render.smk.


def in_report(output):
    """Return the path of a published output, marked to appear in `snakemake --report`."""
    categories = {"tables": "The paper's tables", "constants": "Asymptotics", "claims": "Checks"}
    if output.path.startswith("paper_tables/"):
        category = categories.get(output.targets[0], "Others") if output.targets else "Preview"
    else:
        category = "Figures" if output.kind == "figures" else "Verdicts"
    labels = {"output": output.title, "file": Path(output.path).name}
    return report(update(output.path), "captions/output.rst", category=category, labels=labels)


def as_plain_text(caption):
    """Return a caption as a param for the report, with no dollars, and its braces left alone."""
    return lambda wildcards: caption.replace("$", "")
