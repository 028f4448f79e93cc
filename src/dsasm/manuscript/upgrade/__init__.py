"""The package `upgrade`."""
