# What each topic of claims depends on.

import re


def topic_module(topic):
    return PACKAGE / "claims" / f"{topic}.py"


def topic_files(topic):
    """A topic's module, and every file of the library that it uses."""
    return dependencies.closure(topic_module(topic))


def topic_inputs(wildcards):
    """The code of one topic of claims, and the data that it reads."""
    files = topic_files(wildcards.topic)
    reads_counts = "counts_file" in dependencies.limits_used(files)
    reads_printed = PACKAGE / "comparisons" / "printed.py" in files
    reported = re.findall(
        r'summary_rows\(limits, "(\w+)"', topic_module(wildcards.topic).read_text()
    )
    return code("check_claims.py", *files) | {
        "counts": ["results/counts/dsasm.txt"] * reads_counts,
        "comparisons": [DATA[name] for name in sorted(set(reported))],
        "printed": [PRINTED] * reads_printed,
        "places": PLACES,
    }


def topic_limits(wildcards):
    """The settings that one topic reads, so that no other setting reruns it."""
    used = dependencies.limits_used(topic_files(wildcards.topic))
    return [f"{key}={value}" for key, value in SETTINGS.items() if key in used]
