# The settings, and the names that the rules share:
#
#   COUNTING, COMPUTING,     The stamp of each layer, as an input. It reruns the layer's jobs when
#   RENDERING, MANUSCRIPT    their code or settings change. See src/dsasm/workflow/layers.py.
#   LAUNCHER                 The command that runs a script of scripts/ under a stamp.
#   MEMORY, MINUTES          What a large job asks of a cluster, by the kind of job.

import sys
from contextlib import contextmanager
from functools import cache
from pathlib import Path

# A checkout runs its own library, whatever copy is installed.
CHECKOUT = Path(str(workflow.current_basedir)).parent
if (CHECKOUT / "src").is_dir():
    sys.path.insert(0, str(CHECKOUT / "src"))

from dsasm.errors import InputError
from dsasm.outputs import output_paths, outputs
from dsasm.paths import PACKAGE, ROOT, relative_if_inside
from dsasm.workflow import stamps
from dsasm.workflow.environment import choose_environment
from dsasm.workflow.resources import resources
from dsasm.workflow.settings import load_settings


@contextmanager
def errors_as_one_line():
    """End the build on bad input with its message, and no traceback."""
    try:
        yield
    except (InputError, OSError) as error:
        sys.exit(f"dsasm: {error}")


# As a module of another workflow, ours leaves that one's config file and process alone.
IS_MODULE = CHECKOUT.resolve() != Path(workflow.basedir).resolve()
with errors_as_one_line():
    config = load_settings(None if IS_MODULE else Path.cwd(), config, Path(workflow.rundir))
    ENVIRONMENT = choose_environment()
    outputs()  # read here, so that a broken entry gets one line too
    stamps.remove_old_bytecode()
if config["manuscript"]:  # relative, so that moving the folder reruns nothing
    config["manuscript"] = relative_if_inside(Path(config["manuscript"]))

# Snakemake does not compare a param that is a function of `output`, so a checkout may be moved.
LAUNCHER = lambda wildcards, output: ENVIRONMENT.launcher
PRINTED_VALUES = lambda wildcards, output: relative_if_inside(ROOT / "config/printed.yaml")
MEMORY, MINUTES = resources(config["n_max"])

# Functions, so that a stamp is made, and the manuscript is opened, only if a target needs it.
COUNTING = lambda wildcards: stamp_of("counting")
COMPUTING = lambda wildcards: stamp_of("computing")
RENDERING = lambda wildcards: stamp_of("rendering")
MANUSCRIPT = lambda wildcards: stamp_of("manuscript")
PLANNED = set()  # the layers that the targets need, or "clean"


@cache
def stamp_of(layer):
    """Return the path of a layer's stamp, which is renewed if need be, even in a dry run."""
    plan_to(layer)
    with errors_as_one_line():
        build = {"settings": config, "versions": ENVIRONMENT.versions, "prefix": str(prefix())}
        manuscript = manuscript_files() if layer == "manuscript" else []
        path = stamps.renew(stamps.describe(layer, build, manuscript), PUBLISHED[layer])
    return str(path.absolute() if IS_MODULE else path)  # or a module's prefix is put before it


def prefix():
    """Return the folder that a module's `prefix` puts before our paths, or else `.`."""
    return Path(rules.record_provenance.output[0]).parent.parent


def literal(text):
    """Return a param whose braces Snakemake does not take for wildcards."""
    return lambda wildcards: text


def plan_to(work):
    """Note a layer that the targets need, or "clean", and refuse both at once. Return no files."""
    PLANNED.add(work)
    if "clean" in PLANNED and len(PLANNED) > 1:
        sys.exit("dsasm: clean would remove what the other targets build; run it by itself")
    return []
