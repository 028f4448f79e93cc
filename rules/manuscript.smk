# The user's copy of the paper: proofread, annotated, patched and packed.
