"""A room for each subject: it declares quantities, picks their formulas, and makes checks and warnings."""
