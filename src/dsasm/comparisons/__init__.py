"""Computed results held against printed or independently computed ones, for the summary."""
