# What each topic of claims depends on.


def topic_files(topic):
    """A topic's module, and every file of the library that it uses."""
    return dependencies.closure(PACKAGE / "claims" / f"{topic}.py")


def topic_inputs(wildcards):
    """The code of one topic of claims, and the data that it reads."""
    files = topic_files(wildcards.topic)
    reads_counts = "counts_file" in dependencies.limits_used(files)
    reads_printed = PACKAGE / "comparisons" / "printed.py" in files
    return code("check_claims.py", *files) | {
        "counts": ["results/counts/dsasm.txt"] * reads_counts,
        "printed": [PRINTED] * reads_printed,
        "places": PLACES,
    }


def topic_limits(wildcards):
    """The settings that one topic reads, so that no other setting reruns it."""
    used = dependencies.limits_used(topic_files(wildcards.topic))
    return [f"{key}={value}" for key, value in SETTINGS.items() if key in used]
