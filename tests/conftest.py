"""What the tests share: running a script, and small results to run it on."""

import json
import os
import runpy
import sys
from pathlib import Path
from unittest import mock

import pytest
import yaml
from support import ROOT, SMALL

from dsasm import bfile
from dsasm.checking.size_limits import Limits
from dsasm.counting.api import counts


def pytest_configure():
    """Have the processes that tests start import this checkout, whatever is installed."""
    folders = [str(ROOT / "src"), os.environ.get("PYTHONPATH")]
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, folders))


def run_script(name, **options):
    """Run a script in this process, as its command line would. Returns its JSON output, if any."""
    argv = [f"{name}.py"]
    for option, value in options.items():
        argv += [
            f"--{option.replace('_', '-')}",
            *map(str, value if isinstance(value, list) else [value]),
        ]
    with mock.patch.object(sys, "argv", argv):
        runpy.run_path(str(ROOT / "scripts" / f"{name}.py"), run_name="__main__")
    output = options.get("output")
    return json.loads(output.read_bytes()) if str(output).endswith(".json") else None


@pytest.fixture(scope="session")
def script():
    """`script("fit_growth", dsasm=..., output=...)` runs a script. See `run_script`."""
    return run_script


@pytest.fixture
def refusal():
    """Run a script that must refuse its input. Returns the message."""

    def run(name, **options):
        with pytest.raises(SystemExit) as stop:
            run_script(name, **options)
        assert isinstance(stop.value.code, str)
        if isinstance(options.get("output"), Path):
            assert not options["output"].exists()
        return stop.value.code

    return run


@pytest.fixture
def out(tmp_path):
    """A path for a script's JSON output."""
    return tmp_path / "out.json"


@pytest.fixture
def garbage(tmp_path):
    """A file that is neither a b-file nor JSON."""
    path = tmp_path / "garbage.txt"
    path.write_text("1 1\n2 two\n")
    return path


def write_b_files(folder, n_max):
    """Write the counts of ASMs, DSASMs and OSASMs, and return their paths by kind."""
    files = {kind: folder / f"{kind}.txt" for kind in ("asm", "dsasm", "osasm")}
    for kind, path in files.items():
        bfile.write(path, counts(n_max, kind, up_to=True))
    return files


@pytest.fixture(scope="session")
def b_files(tmp_path_factory):
    """The three b-files to n = 200."""
    return write_b_files(tmp_path_factory.mktemp("counts"), 200)


@pytest.fixture
def tiny_b_files(tmp_path):
    """The three b-files to n = 9, which a test may alter."""
    return write_b_files(tmp_path, 9)


@pytest.fixture(scope="session")
def fits(b_files, tmp_path_factory):
    """growth.json and constants.json for n_max = 200."""
    folder = tmp_path_factory.mktemp("fits")
    files = {name: folder / f"{name}.json" for name in ("growth", "constants")}
    run_script("fit_growth", dsasm=b_files["dsasm"], output=files["growth"])
    run_script(
        "fit_constants", dsasm=b_files["dsasm"], growth=files["growth"], output=files["constants"]
    )
    return files


@pytest.fixture(scope="session")
def derived(tmp_path_factory):
    """derived.json."""
    path = tmp_path_factory.mktemp("derived") / "derived.json"
    run_script("derive_constants", output=path)
    return path


@pytest.fixture(scope="session")
def printed():
    """The file of the values that the paper prints."""
    return ROOT / "config" / "printed.yaml"


@pytest.fixture
def misprinted(printed, tmp_path):
    """A copy of the printed values with one text replaced."""

    def copy(old, new):
        text = printed.read_text()
        assert old in text
        (tmp_path / "printed.yaml").write_text(text.replace(old, new))
        return tmp_path / "printed.yaml"

    return copy


@pytest.fixture(scope="session")
def limits():
    """Small limits for the checks."""
    return Limits.from_settings(SMALL | {"seed": 1})


@pytest.fixture(scope="session")
def pool():
    """The default constants of the search for closed forms."""
    schema = yaml.safe_load((ROOT / "config" / "config.schema.yaml").read_text())
    return schema["properties"]["closed_form_pool"]["default"]
