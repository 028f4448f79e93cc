"""The command `dsasm`.

main      parses the arguments, and calls one of the following
numbers   `dsasm count` and `dsasm poly`, which print counts and generating functions
claim     `dsasm claim`, which runs the check of one statement
build     `dsasm build`, which runs Snakemake; `./reproduce` ends by calling it
verify    `./reproduce verify`, which rebuilds a copy and compares it with the last commit
"""
