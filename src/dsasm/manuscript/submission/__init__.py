"""Making an archive for arXiv of the author's paper, with our tables and numbers in it.

prepare    `submission`, the entry point, which calls the next three.
replacing  Replaces typed tables and numbers by generated ones, where that loses nothing.
packing    Packs the files that TeX reads, and compiles the archive as arXiv would.
unprinted  Warns of text that is packed, although it may not be printed.
arxiv      arXiv's rules, and the reading of a 00README, for `packing`.
"""
