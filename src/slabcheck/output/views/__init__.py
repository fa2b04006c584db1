"""Each command's tables, in the layouts of the papers."""
