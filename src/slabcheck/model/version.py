"""The release, and the format of the files that it reads and writes."""

__version__ = "0.3.0"
FORMAT = 1
"""Of an input file, and of JSON."""
RULES_FORMAT = 1
"""Of an office's rules file."""
