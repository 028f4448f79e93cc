import subprocess

from dsasm.workflow.environment import job_command


def test_a_job_sees_none_of_the_users_python_variables(here, monkeypatch):
    (here / "theirs").mkdir()
    (here / "theirs/mpmath.py").write_text("raise ImportError")
    switches = ["MPLBACKEND", "NPY_DISABLE_CPU_FEATURES", "PYTHONOPTIMIZE", "SYMPY_GROUND_TYPES"]
    for name in ("PYTHONPATH", "HTTPS_PROXY", *switches):
        monkeypatch.setenv(name, str(here / "theirs"))
    (here / "job.py").write_text("import os, mpmath, dsasm; print(*os.environ)")
    job = job_command(here / "job.py", None)
    names = subprocess.check_output(["bash", "-c", job], text=True).split()
    assert "HTTPS_PROXY" in names and not set(switches) & set(names)
