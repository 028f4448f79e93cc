"""The package `normalise`."""
