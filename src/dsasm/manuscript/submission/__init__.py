"""The package `submission`."""
