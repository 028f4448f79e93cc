"""The package `latex`."""
