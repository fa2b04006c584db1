"""A writer for each `--format`. Each takes a run a batch at a time, so that memory does not grow with it."""
