import json
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

from dsasm.cli.build import snakemake_arguments
from dsasm.cli.main import _parse
from dsasm.workflow.settings import load_settings


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def passed_on(*arguments):
    given = _parse(["build", "built", *arguments])
    return snakemake_arguments(given.directory, given.arguments)


def option(arguments, name):
    values = [word.partition("=")[2] for word in arguments if word.startswith(f"--{name}=")]
    return values[-1] if values else None


def settings(arguments):
    return load_settings(None, json.loads(Path(option(arguments, "configfile")).read_text()))


@pytest.mark.parametrize(
    ("line", "cores"),
    [
        ("", "8"),
        ("--profile silent", "8"),
        ("-kc1", None),
        ("--core=3", None),
        ("-kj 2", None),
        ("--profile five", None),
        ("--profile two/profile.yaml", None),
        ("--profile none", "8"),
    ],
)
def test_eight_cores_unless_asked_otherwise(line, cores):
    for name, text in {"five": "cores: 5\n", "silent": "keep-going: true\n"}.items():
        Path(name).mkdir()
        Path(name, "config.yaml").write_text(text)
    Path("two").mkdir()
    Path("two/profile.yaml").write_text("jobs: 2\n")
    assert option(passed_on(*line.split()), "cores") == cores


@pytest.mark.parametrize(("text", "cores"), [("keep-going: true", "8"), ("cores: 3", None)])
def test_a_profile_is_read_wherever_snakemake_finds_it(tmp_path, monkeypatch, text, cores):
    Path("snakemake/everyday").mkdir(parents=True)
    Path("snakemake/everyday/config.yaml").write_text(f"{text}\nconfigfile: mine.yaml")
    Path("mine.yaml").write_text("n_max: 7")
    monkeypatch.setenv("SNAKEMAKE_PROFILE", str(tmp_path / "snakemake/everyday"))
    assert option(passed_on(), "cores") == cores and settings(passed_on())["n_max"] == 7


def test_the_slurm_profile_is_found_without_a_checkout():
    assert option(passed_on("--profile", "profiles/slurm"), "profile") == str(
        ROOT / "profiles/slurm"
    )


def test_the_directory_option_wins_and_gives_the_config(tmp_path):
    (tmp_path / "there/config").mkdir(parents=True)
    (tmp_path / "there/config/config.yaml").write_text("n_max: 7\n")
    arguments = passed_on("-d", "there")
    assert option(arguments, "directory") == str(tmp_path / "there")
    assert settings(arguments)["n_max"] == 7


def test_a_target_after_two_dashes():
    line = ["-n", "--forcerun", "count_shard", "--", "counts"]
    assert passed_on(*line)[-5:] == line


def test_settings_add_up_and_may_stand_before_a_target(tmp_path):
    (tmp_path / "mine.yaml").write_bytes("seed: '7'\nn_max: 5".encode("utf-16"))
    line = "--config n_max=2e2 tables --configfile mine.yaml counts -C samples=2"
    arguments = passed_on(*line.split())
    assert [settings(arguments)[key] for key in ("n_max", "seed", "samples")] == [200, 7, 2]
    assert sorted(arguments[-2:]) == ["counts", "tables"]


def test_no_shell_of_a_cluster_gets_to_read_a_setting(tmp_path):
    name = 'it\'s $(touch x) `y` "z"'
    arguments = passed_on("--config", f"manuscript={name}")
    assert settings(arguments)["manuscript"] == str(tmp_path / name)
    assert "touch" not in " ".join(arguments)


def test_the_profile_of_another_project_is_not_taken():
    assert option(passed_on(), "workflow-profile") == str(ROOT / "profiles/default")


@pytest.mark.slow
def test_an_unknown_option_is_snakemakes_to_refuse():
    command = [sys.executable, "-m", "dsasm", "build", "built", "--no-such-option"]
    refused = subprocess.run(command, capture_output=True, text=True)
    assert refused.returncode == 2
    assert refused.stderr.endswith("unrecognized arguments: --no-such-option\n")
