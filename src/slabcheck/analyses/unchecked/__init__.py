"""The rules marked †: those that were not checked against the text of their standard.

Each is declared once, here, and cited by the formulas, checks and messages that rest on it. An id is stored in offices'
files, so it never changes. `materials` has the rules that any analysis may need, `design` those of the bending design,
and `prestress` those of a PC slab.
"""
