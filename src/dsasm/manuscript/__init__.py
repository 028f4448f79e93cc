"""Reading LaTeX, and rewriting a copy of it. It knows nothing of the mathematics."""
