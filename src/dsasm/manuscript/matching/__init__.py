"""The package `matching`."""
