"""The machinery around Snakemake. It knows no mathematics.

The rules use these modules, which must load in a Snakemake that is installed by itself. So they
import only Python's library and what Snakemake brings: PyYAML, Jinja2, jsonschema and packaging.

    settings      reads and checks config.yaml and --config
    sources       finds the source files that a job depends on, and gives their checksum
    freshness     decides whether each output is up to date, where Snakemake cannot tell
    environment   starts a job's Python, without the user's variables for Python
    pinned        finds or sets up `.venv`, if Snakemake's own Python cannot run the jobs
    resources     estimates the memory and time that a job needs on a cluster
    backups       restores the earlier output of a job that failed on a cluster
    verdict       writes the lines that end a build

Each job is a script of `scripts/`, which uses these:

    runner        turns the script's `main` into a command, and records what it wrote
    edits         keeps a copy of an output that the user has edited, before it is replaced

The rules and the scripts both use these:

    checksums     the checksums of files, and the record that a job leaves of each output
    garbage       runs Python's garbage collector seldom, to save time
    lock          lets one build at a time run in a folder
    versions      the versions of the packages that a result could depend on
"""
