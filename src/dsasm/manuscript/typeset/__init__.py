"""The package `typeset`."""
