"""`xlsx`: the answer beside the user's own columns, then all values, the messages, and the record of the run."""
