"""`python -m dsasm` is the `dsasm` command."""

import sys

from dsasm.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
