# The settings, and the four helpers that the rules use:
#
#   rebuild_trigger     an input that reruns the rule if its output is not what the rule wrote
#   python_script       the params that run a script of scripts/, and rerun it when its code changes
#   setting_as_option   a param that passes a setting to the script
#   cluster_resources   the memory and time that a large job asks for
#
# Snakemake's own `update(path)` keeps an old output in place until the job has succeeded.

import json
import os
import shutil
import sys
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

# A checkout runs its own library, whatever copy is installed.
CHECKOUT = Path(str(workflow.current_basedir)).parent
if (CHECKOUT / "src").is_dir():
    sys.path.insert(0, str(CHECKOUT / "src"))

from dsasm.errors import InputError
from dsasm.outputs import OUTPUTS_FILE, output_paths, outputs
from dsasm.paths import PACKAGE, ROOT, relative_if_inside
from dsasm.workflow import environment
from dsasm.workflow.freshness import Freshness, Job, job_of
from dsasm.workflow.garbage import collect_garbage_rarely
from dsasm.workflow.resources import resources
from dsasm.workflow.settings import load_settings
from dsasm.workflow.sources import TEMPLATES, checksum_of_sources, import_closure


@contextmanager
def errors_as_one_line():
    """End the build on bad input with its message, and no traceback."""
    try:
        yield
    except (InputError, OSError) as error:
        sys.exit(f"dsasm: {error}")


# As a module of another workflow, ours leaves that one's config file and process alone.
IS_MODULE = CHECKOUT.resolve() != Path(workflow.basedir).resolve()
if not IS_MODULE:
    collect_garbage_rarely()
with errors_as_one_line():
    SETTINGS = load_settings(None if IS_MODULE else Path.cwd(), config, Path(workflow.rundir))
    outputs()  # read here, so that a broken entry gets one line too

N_MAX = SETTINGS["n_max"]
PACKAGE_VERSIONS = [f"{name}=={number}" for name, number in environment.job_versions().items()]
PRINTED_VALUES = ROOT / "config/printed.yaml"
STATEMENTS = ROOT / "config/statements.json"
# The index of the paper's statements, and the rows that are added to an index of an old format.
INDEX_FILES = [STATEMENTS, ROOT / "config/statements_after_format1.json"]
FRESHNESS = Freshness(logger.warning)
PLANNED = set()  # "build", "clean" or both, according to the jobs that the targets need


def rebuild_trigger(rule_name):
    """Return an input that reruns the rule if an output is not what the rule last wrote.

    That is so if the output was edited, came with a git clone, or was left by a failed job. This
    must be the rule's first input, and be given the rule's own name. The input is a small file under
    .snakemake/, which is rewritten when needed; see src/dsasm/workflow/freshness.py.
    """

    def trigger_files(wildcards):
        plan_to("build")
        with errors_as_one_line():
            paths = list(FRESHNESS.triggers(job_of(getattr(rules, rule_name), wildcards)))
        # A module's `prefix` would be put before a relative path.
        return [str(path.absolute() if IS_MODULE else path) for path in paths]

    return trigger_files


def python_script(name, also_reads=(), ignore_comments=False, **config_files):
    """Return the params of a rule that runs scripts/`name`.

    `command` starts the script. `sources` is a checksum of the script, of all that it imports, of
    the `config_files`, and of the files in `also_reads`, which may be a function of the wildcards.
    So the rule reruns when their content changes, whatever their times are. Each of the
    `config_files` is also a param, which gives its path.
    """
    script = ROOT / "scripts" / name

    def sources(wildcards):
        others = also_reads(wildcards) if callable(also_reads) else also_reads
        return [*import_closure(script), *config_files.values(), *others]

    # Snakemake does not compare a param that is a function of `output`. The paths are such params,
    # so that moving a checkout reruns nothing.
    def command(wildcards, output):
        for source in sources(wildcards):
            environment.compile_by_content(source)
        paths = list(map(Path, output))
        FRESHNESS.sources |= dict.fromkeys(paths, sources(wildcards))
        return environment.job_command(script, job_that_writes(paths) if paths else None)

    def path_param(file):
        return lambda wildcards, output: relative_if_inside(file)

    return {
        "command": command,
        "sources": lambda wildcards: checksum_of_sources(sources(wildcards), ignore_comments),
        "versions": PACKAGE_VERSIONS,
        **{key: path_param(file) for key, file in config_files.items()},
    }


def job_that_writes(paths):
    """Return the job that `rebuild_trigger` has registered for these outputs."""
    if paths[0] in FRESHNESS.jobs:
        return FRESHNESS.jobs[paths[0]]
    if IS_MODULE:  # the outer workflow has derived a rule of its own from one of ours
        return Job(inputs=[], outputs=paths, recipe="")
    sys.exit(f"dsasm: the rule for {paths[0]} must give its own name to rebuild_trigger")


def setting_as_option(key, option=None):
    """Return a param such as `--n-max=1000`. The option is named after the setting, unless given.

    Snakemake compares the values of params without their names. With bare numbers, it would not
    notice if two settings exchanged their values.
    """
    option, value = option or f"--{key}".replace("_", "-"), SETTINGS[key]
    if isinstance(value, list):
        return [option, *value]
    # In the result of a function, braces are not taken for wildcards.
    return lambda wildcards: f"{option}={'' if value is None else value}"


def cluster_resources(kind):
    """Return the memory and run time of a kind of job. See src/dsasm/workflow/resources.py."""
    return resources(kind, N_MAX)


def plan_to(action):
    """Note that the targets need a job to "build" or to "clean", and refuse both at once.

    Return no files, so that this can serve as an input function.
    """
    PLANNED.add(action)
    if len(PLANNED) > 1:
        sys.exit(
            "dsasm: clean would remove what the other targets build. Run it first, by itself;"
            " or leave it out, and add --forceall"
        )
    return []
