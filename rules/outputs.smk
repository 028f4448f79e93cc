# The lists of what the workflow publishes. Each topic's rules add their own outputs.

# Name: a JSON file of results. A template or figure sees it under the stem of its path.
DATA = {}

# Rule: (output, the target that it belongs to, its data). The template is the output's name + .j2
RENDERED = {}

# Figure: its data. It is drawn by the module of the same name in dsasm.render.figures.
FIGURES = {}

# The data that holds `comparisons`, and the further data that the summary shows.
COMPARISONS = []
SUMMARISED = []

# Target: the results that it builds besides its rendered files, and the data that can fail it.
TARGETS = {}

# Comparisons that test this project's own conjectures. They fail a build too, but count apart.
OWN_CONJECTURES = []

# What the default build also makes from the user's manuscript.
PROOFREADING = []
