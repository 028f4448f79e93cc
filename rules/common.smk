# The settings, and the helpers that every rule uses. docs/workflow.md says how they decide reruns.

import json
import os
import shlex
import shutil
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

# A checkout runs its own library, whatever copy is installed.
HERE = Path(str(workflow.current_basedir)).parent
if (HERE / "src").is_dir():
    sys.path.insert(0, str(HERE / "src"))

from dsasm.errors import InputError
from dsasm.paths import PACKAGE, ROOT, as_input
from dsasm.render.templating import captions
from dsasm.workflow.settings import load_settings
from dsasm.workflow.garbage import collect_rarely
from dsasm.workflow.receipts import OUTPUTS, RECIPE
from dsasm.workflow import sources as dependencies
from dsasm.workflow import environment
from dsasm.workflow.jobs import job_of
from dsasm.workflow.resources import resources
from dsasm.workflow.freshness import Watch


@contextmanager
def one_line_for_errors():
    try:
        yield
    except (InputError, OSError) as error:
        sys.exit(f"dsasm: {error}")


# As a module of another workflow, ours leaves that one's config file alone.
IS_MODULE = HERE.resolve() != Path(workflow.basedir).resolve()
if not IS_MODULE:
    collect_rarely()
with one_line_for_errors():
    SETTINGS = load_settings(None if IS_MODULE else Path.cwd(), config, Path(workflow.rundir))

if SETTINGS["manuscript"]:
    SETTINGS["manuscript"] = as_input(Path(SETTINGS["manuscript"]))
N_MAX = SETTINGS["n_max"]
VERSIONS = [f"{name}=={number}" for name, number in environment.job_versions().items()]
CAPTIONS = captions()
PRINTED = ROOT / "config" / "printed.yaml"
PLACES = ROOT / "config" / "statements.json"
INDEX = {"statements": PLACES, "later_rows": ROOT / "config" / "statements_after_format1.json"}
WATCH = Watch(logger.warning)
ACTIONS = set()


def ask_to(action):
    """Note that a wanted job is to "build" or to "clean", and refuse both. Returns no input."""
    ACTIONS.add(action)
    if len(ACTIONS) > 1:
        sys.exit(
            "dsasm: clean would remove what the other targets build. Run it first, by itself;"
            " or leave it out, and add --forceall"
        )
    return []


def folder_to_clean(wildcards):
    """The folder that an outer workflow's `prefix` puts before our paths, or else `.`."""
    with suppress(WorkflowError):  # the outer workflow does not use that rule
        stamp = Path(rules.stamp.output[0])
        if stamp.match("results/work/stamp.txt"):
            return str(stamp.parents[2])
    sys.exit("dsasm: clean needs all rules of the module, with no path changed but by `prefix`")


def watched(rule_name, by_log=True):
    """A rule's first input, which is newer than any output that no finished job vouches for."""

    def flags(wildcards):
        ask_to("build")
        with one_line_for_errors():
            paths = list(WATCH.flags(job_of(getattr(rules, rule_name), wildcards, by_log)))
        # A module's `prefix` is put before every relative path.
        return [str(path.absolute() if IS_MODULE else path) for path in paths]

    return flags


def script(name, *more, **files):
    """Params: the command `script`, the path of each of `files`, and the digest of every source.

    The sources are the script, `more` modules or templates, all that these import, and `files`.
    Snakemake reruns nothing for a change in a function of `output`, so a checkout may move.
    """
    path = ROOT / "scripts" / name
    sources = [*dependencies.closure(path, *more), *files.values()]

    def command(wildcards, output):
        for source in sources:
            WATCH.source(source)
            environment.compile_by_content(source)
        variables = {}
        if output:
            variables = {OUTPUTS: json.dumps(list(output)), RECIPE: WATCH.recipe(Path(output[0]))}
        python = environment.sealed_python(variables, computes=bool(output))
        return f"{python} {shlex.quote(as_input(path))}"

    params = {"script": command, "versions": VERSIONS}
    for key, file in files.items():
        params[key] = path_of(file)
    for k, source in enumerate(sources):
        params[f"source_{k}"] = WATCH.parameter(source)
    return params


def path_of(file):
    return lambda wildcards, output: as_input(file)


def setting(key, option=None):
    """A parameter that passes a setting as an option, so that a dry run names what has changed."""
    option, value = option or f"--{key}".replace("_", "-"), SETTINGS[key]
    if isinstance(value, list):
        return [option, *value]
    # In a function, braces are no wildcards.
    return lambda wildcards: f"{option}={'' if value is None else value}"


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
    from dsasm.manuscript.typeset.preview import NEEDS_TEX

    if not shutil.which("pdflatex"):
        sys.exit(f"dsasm: {NEEDS_TEX}")
    return "paper_tables/preview.pdf"
