"""Reads tables of cases and of axles. Every filled cell is read, carried through or named.

A table passes through three rooms, and each knows only those before it:

1. `cells` turns a file into rows of text.
2. `layout` picks the sheet, finds its header, and separates its data from titles, totals and notes.
3. `meaning` makes one decision for each column, and turns its cells into a key's values.

`reader` leads a table through them, a `batch` of rows at a time, and keeps the `account` of what was done. `cases` and
`axles` add what each kind of table needs, and `run_tables` holds the tables of one run.
"""
