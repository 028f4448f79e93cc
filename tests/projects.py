"""A copy of the project in a temporary folder, with a small config."""

import copy
import os
import re
import shutil
import signal
import subprocess
import sys

from support import ROOT, SMALL

# `python -m`, without the search for garbage that slows each of so many starts.
QUICKLY = (
    "import gc, runpy, sys; gc.disable();"
    " runpy.run_module(sys.argv.pop(1), run_name='__main__', alter_sys=True)"
)


class Project:
    """The sources in a folder with an awkward name, and the means to run Snakemake there."""

    def __init__(self, parent, n_max, python=sys.executable):
        self.python = python
        self.root = parent / "caf\u00e9 au lait"
        for name in ("rules", "scripts", "config", "profiles", "src"):
            shutil.copytree(ROOT / name, self.root / name)  # with the bytecode, which saves time
        for name in ("Snakefile", "pyproject.toml"):
            shutil.copy(ROOT / name, self.root)
        settings = SMALL | {"n_max": n_max, "polynomial_order": 4, "osasm_exact": 10}
        settings |= {"weight_orders": 20, "diagonal_weights": 2}
        text = "".join(f"{key}: '{value}'\r\n" for key, value in settings.items())
        (self.root / "config" / "config.yaml").write_bytes(text.encode("utf-16"))

    def copy(self, parent):
        """Return this project as it is now, with its results, in another folder."""
        other = copy.copy(self)
        other.root = shutil.copytree(self.root, parent / self.root.name, symlinks=True)
        return other

    def __truediv__(self, name):
        return self.root / name

    def start(self, *arguments, module="snakemake", **environment):
        """Start Snakemake, or another module, and return the running process."""
        return subprocess.Popen(
            [self.python, "-c", QUICKLY, module, *arguments, "--cores", "2"],
            cwd=self.root,
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            start_new_session=True,
            # A shell ignores Ctrl-C for what it runs in the background, and that is inherited.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def run(self, *arguments, succeeds=True, **options):
        """Run a build, assert that it ends as expected, and return what it printed."""
        process = self.start(*arguments, **options)
        printed = process.communicate(timeout=900)[0]
        assert (process.returncode == 0) == succeeds, printed
        assert "Traceback" not in printed, printed
        return printed

    def would_run(self, *arguments):
        """Return the rules that a build would run, without those that only close it."""
        rules = set(
            re.findall(r"^(?:local)?rule (\w+):", self.run(*arguments, "--dry-run"), re.MULTILINE)
        )
        return rules - {"all", "record_provenance"}

    def ran(self, *arguments, **options):
        """Run a build, and return its jobs. What it printed is left in `printed`."""
        logs = self.root / "results/logs"
        before = {log: log.stat().st_mtime_ns for log in logs.glob("*.log")}
        self.printed = self.run(*arguments, **options)
        return {log.stem for log in logs.glob("*.log") if log.stat().st_mtime_ns != before.get(log)}

    def git(self, *arguments):
        """Run git in the project."""
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
        subprocess.run(["git", *identity, *arguments], cwd=self.root, check=True)

    def commit(self, *paths):
        """Make the project a repository, whose one commit has the given files."""
        self.git("init", "-q")
        self.git("add", *paths)
        self.git("commit", "-qm", "Outputs")

    def outputs(self):
        """Return the content of each published output, by its path."""
        files = (
            path for folder in ("results", "paper_tables") for path in (self / folder).rglob("*")
        )
        return {
            path.relative_to(self.root).as_posix(): path.read_bytes()
            for path in files
            if path.is_file() and not {"work", "logs", "provenance.json"} & set(path.parts[-4:])
        }
