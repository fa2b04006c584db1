"""A module for each command: it declares quantities, picks their formulas, and makes checks and warnings."""
