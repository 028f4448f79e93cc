"""Make the modules of mutation/ importable, since it is not a package."""

import sys

from support import ROOT

sys.path.insert(0, str(ROOT / "mutation"))
