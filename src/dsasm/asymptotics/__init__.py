"""Fits of the counts, and the search for closed forms. See docs/asymptotics.md."""
