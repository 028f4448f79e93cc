"""The machinery around Snakemake. It knows no mathematics.

The rules use these modules, which must load in a Snakemake that is installed by itself. So they
import only Python's library and what Snakemake brings: PyYAML and packaging.

    settings      reads and checks config.yaml and --config
    layers        says which sources and settings belong to each layer of the build
    stamps        keeps the file by which Snakemake sees that a layer must run again
    environment   chooses the Python that runs the jobs
    resources     estimates the memory and time that a job needs on a cluster
    console       shows a build's progress, and the error of a job that failed
    lock          lets one build at a time run in a folder

A job is a script of `scripts/`, with these around it:

    launcher      starts the script, and puts its outputs in place if it succeeds
    records       notes what each job wrote, and so knows which files are the user's
    runner        turns the script's `main` into a command
    verdict       writes the lines that end a build
"""
