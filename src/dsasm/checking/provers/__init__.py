"""The package `provers`."""
