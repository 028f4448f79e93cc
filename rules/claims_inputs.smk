# The jobs that check the statements, and what each depends on.

import re
from functools import cache

from dsasm.paths import topics

# Topics that compute or import the same things share a job. Any other topic is a job of its own.
SHARED_JOBS = {
    "listings": (
        "s01_introduction s02_classes s03_bijections s03_preliminaries s04_pfaffians"
        " s05_configurations s05_extension s05_recursions s08_generating"
        " s08_symmetry s09_fixed_points s09_involutions s10_pfaffians s10_statistics"
        " s11_discussion s11_maps s11_ratios"
    ),
    "identities": (
        "s04_entries s05_arrays s05_pfaffians s05_proofs s05_properties s05_weights s06_arrays"
        " s06_coefficients s06_identities s06_last_column s06_quotient s06_specialization"
        " s08_conjecture s08_partition_function"
    ),
    "comparisons": (
        "s01_prime_factors s01_printed_values s08_products s11_conjecture s11_expansions"
        " s11_growth"
    ),
}
CLAIM_JOBS = [*SHARED_JOBS, *sorted(set(topics()) - set(" ".join(SHARED_JOBS.values()).split()))]


def topics_of(job):
    return SHARED_JOBS.get(job, job).split()


@cache
def sources_of(job):
    """The modules of a job's topics, and every file that they use."""
    files = dependencies.closure(*(PACKAGE / "claims" / f"{name}.py" for name in topics_of(job)))
    return [*files, PRINTED] if PACKAGE / "comparisons" / "printed.py" in files else files


def job_digests():
    """One parameter for each source of a job, so that a dry run names the one that has changed."""
    digests = cache(lambda job: list(map(WATCH.source, sources_of(job))))

    def kth(k):
        return lambda wildcards: digests(wildcards.topic)[k : k + 1]

    return [kth(k) for k in range(max(len(sources_of(job)) for job in CLAIM_JOBS))]


def job_topics(wildcards):
    return topics_of(wildcards.topic)


def job_limits(wildcards):
    """The settings that one job reads, so that no other setting reruns it."""
    used = dependencies.limits_used(sources_of(wildcards.topic))
    return [f"{key}={value}" for key, value in SETTINGS.items() if key in used]


def job_counts(wildcards):
    used = dependencies.limits_used(sources_of(wildcards.topic))
    return ["results/counts/dsasm.txt"] if "counts_file" in used else []


def job_comparisons(wildcards):
    """The finished comparisons that a job's checks report."""
    checks = (path for path in sources_of(wildcards.topic) if PACKAGE / "claims" in path.parents)
    text = "".join(path.read_text(encoding="utf-8") for path in checks)
    names = set(re.findall(r'summary_rows\(\s*limits,\s*"(\w+)"', text))
    return [DATA[name] for name in sorted(names)]
