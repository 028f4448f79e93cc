# The jobs that check the statements, and what each depends on.

import re

from dsasm.checking.topics import topics

# Topics that compute or import the same things share a job. Any other topic is a job of its own.
SHARED_JOBS = {
    "listings": (
        "s01_introduction s03_preliminaries s05_configurations s05_recursions s08_generating"
        " s08_symmetry s09_fixed_points s09_involutions s10_pfaffians s10_statistics"
    ),
    "classes": "s02_classes s11_discussion s11_growth s11_maps s11_ratios",
    "partition_functions": (
        "s05_pfaffians s05_properties s05_weights s06_last_column s06_specialization"
        " s08_partition_function"
    ),
    "series": (
        "s04_entries s04_pfaffians s05_arrays s06_arrays s06_coefficients s06_identities"
        " s08_conjecture"
    ),
    "comparisons": "s01_printed_values s08_products s11_conjecture s11_expansions",
}
CLAIM_JOBS = [*SHARED_JOBS, *sorted(set(topics()) - set(" ".join(SHARED_JOBS.values()).split()))]


def job_topics(wildcards):
    return SHARED_JOBS.get(wildcards.topic, wildcards.topic).split()


def job_files(wildcards):
    """The modules of a job's topics, and every file of the library that they use."""
    modules = (PACKAGE / "claims" / f"{topic}.py" for topic in job_topics(wildcards))
    return dependencies.closure(*modules)


def topic_inputs(wildcards):
    """The code of one job of claims, and the data that it reads."""
    files = job_files(wildcards)
    text = "".join(path.read_text() for path in files if path.parent.name == "claims")
    reported = set(re.findall(r'summary_rows\(\s*limits,\s*"(\w+)"', text))
    reads_counts = "counts_file" in dependencies.limits_used(files)
    reads_printed = PACKAGE / "comparisons" / "printed.py" in files
    return code("check_claims.py", *files) | {
        "counts": ["results/counts/dsasm.txt"] * reads_counts,
        "comparisons": [DATA[name] for name in sorted(reported)],
        "printed": [PRINTED] * reads_printed,
        "places": PLACES,
    }


def topic_limits(wildcards):
    """The settings that one job reads, so that no other setting reruns it."""
    used = dependencies.limits_used(job_files(wildcards))
    return [f"{key}={value}" for key, value in SETTINGS.items() if key in used]
