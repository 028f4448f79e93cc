"""One check for each statement of the paper. Modules `sNN_topic` belong to Section NN."""
