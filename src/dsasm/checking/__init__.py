"""The machinery that declares, finds and runs checks. It knows nothing of the paper."""
