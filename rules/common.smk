# The settings, and the helpers that every rule uses.

import json
import os
import shutil
import sys
from pathlib import Path

# A checkout runs its own library, whatever copy is installed.
SOURCE = Path(workflow.basedir, "src")
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))

from dsasm.errors import InputError
from dsasm.render.templating import captions
from dsasm.render.typesetting import NEEDS_TEX
from dsasm.workflow import dependencies, lock
from dsasm.workflow.config import load_settings
from dsasm.workflow.layout import PACKAGE, ROOT, job_environment
from dsasm.workflow.resources import resources
from dsasm.workflow.versions import COMPUTING, versions

try:
    SETTINGS = load_settings(Path.cwd(), config)
    if workflow.is_main_process and not workflow.output_settings.dryrun:
        lock.claim_directory()
except (InputError, OSError) as error:
    sys.exit(f"dsasm: {error}")

os.environ.update(job_environment())

N_MAX = SETTINGS["n_max"]
CAPTIONS = captions()
PRINTED = dependencies.as_input(ROOT / "config" / "printed.yaml")
PLACES = dependencies.as_input(ROOT / "config" / "statements.json")

# Git ignores it, so a fresh clone recomputes its committed outputs.
STAMP = "results/work/stamp.txt"


def code(script, *more):
    """A job's script, every file of the library that it uses, and the stamp."""
    path = ROOT / "scripts" / script
    library = [file for file in dependencies.closure(path, *more) if file != path]
    return {
        "script": dependencies.as_input(path),
        "library": [dependencies.as_input(file) for file in library],
        "stamp": STAMP,
    }


def needs(kind):
    """The memory and run time of a kind of job."""
    return resources(kind, N_MAX)


def shown(path, name, category):
    """An output that `snakemake --report` shows. The rule passes its `caption` as a parameter."""
    return report(
        path,
        caption="captions/output.rst",
        category=category,
        labels={"output": CAPTIONS[name][0], "file": Path(path).name},
    )


def preview_after_looking_for_tex(wildcards):
    """Without TeX, say so before the build instead of after it."""
    if not shutil.which("pdflatex"):
        sys.exit(f"dsasm: {NEEDS_TEX}")
    return "paper_tables/preview.pdf"
