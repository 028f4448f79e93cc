"""The command `dsasm`.

main      parses the arguments, and calls one of the following
numbers   `dsasm count` and `dsasm poly`, which print counts and generating functions
matrices  `dsasm list` and `dsasm sample`, which print matrices
claim     `dsasm claim`, which runs the check of one statement
build     `dsasm build`, which runs Snakemake; `./reproduce` ends by calling it
verify    `./reproduce verify`, which rebuilds a copy and compares it with the last commit
"""
