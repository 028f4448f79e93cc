# The jobs of the rule check_claims, and what each of them depends on.

import re

from dsasm.paths import topics
from dsasm.workflow.sources import limits_used

# A topic is one module of checks, src/dsasm/claims/TOPIC.py. Topics that compute or import the same
# things share a job. Any other topic is a job of its own, named after it.
SHARED_JOBS = {
    "listings": """
        s01_introduction s02_classes s03_bijections s03_preliminaries s04_pfaffians
        s05_configurations s05_extension s05_recursions s08_generating s08_symmetry
        s09_fixed_points s09_involutions s10_pfaffians s10_statistics s11_discussion s11_maps
        s11_ratios""",
    "identities": """
        s04_entries s05_arrays s05_pfaffians s05_proofs s05_properties s05_weights s06_arrays
        s06_coefficients s06_identities s06_last_column s06_quotient s06_specialization
        s08_conjecture s08_partition_function""",
    "comparisons": """
        s01_prime_factors s01_printed_values s08_products s11_conjecture s11_expansions
        s11_growth""",
}
CLAIM_JOBS = [*SHARED_JOBS, *sorted(set(topics()) - set(" ".join(SHARED_JOBS.values()).split()))]


def topics_of_job(wildcards):
    """Return the topics that a job checks."""
    return SHARED_JOBS.get(wildcards.topic, wildcards.topic).split()


def sources_of_job(wildcards):
    """Return the modules of a job's topics, and every file of code or config that they use."""
    files = import_closure(*(PACKAGE / f"claims/{topic}.py" for topic in topics_of_job(wildcards)))
    reads_printed_values = PACKAGE / "comparisons/printed.py" in files
    return [*files, *INDEX_FILES, *([PRINTED_VALUES] if reads_printed_values else [])]


def limits_of_job(wildcards):
    """Return `key=value` for the settings that a job reads, so that no other setting reruns it."""
    used = limits_used(sources_of_job(wildcards))
    return [f"{key}={value}" for key, value in SETTINGS.items() if key in used]


def counts_read_by_job(wildcards):
    """Return the b-file of DSASMs if a job's checks read it, and otherwise no file."""
    is_read = "counts_file" in limits_used(sources_of_job(wildcards))
    return ["results/counts/dsasm.txt"] if is_read else []


def comparisons_read_by_job(wildcards):
    """Return the finished comparisons that a job's checks cite with `summary_rows`."""
    checks = (path for path in sources_of_job(wildcards) if PACKAGE / "claims" in path.parents)
    text = "".join(path.read_text(encoding="utf-8") for path in checks)
    names = set(re.findall(r'summary_rows\(\s*limits,\s*"(\w+)"', text))
    return [f"results/comparisons/{name}.json" for name in sorted(names)]
