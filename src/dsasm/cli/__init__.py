"""The `dsasm` command."""
