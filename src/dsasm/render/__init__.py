"""LaTeX, Markdown and figures from computed data. Nothing here computes a result."""
