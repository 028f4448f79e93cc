import subprocess
import sys

import pytest
from support import ROOT


@pytest.mark.slow
def test_the_command_lists_what_it_did():
    command = [sys.executable, ROOT / "mutation" / "mutate.py", "--count", "3", "--only"]
    printed = subprocess.run([*command, "s05_arrays"], capture_output=True, text=True, check=True)
    *listed, heading, caught, broke, _, _, _ = printed.stdout.splitlines()
    assert heading.startswith("Of 3 changes")
    assert int(caught.split()[0]) + int(broke.split()[0]) == 3 - len(listed) > 0
    refused = subprocess.run([*command, "nothing"], capture_output=True, text=True)
    assert refused.returncode == 2 and len(refused.stderr.splitlines()) == 1
