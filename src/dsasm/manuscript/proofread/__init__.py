"""The package `proofread`."""
