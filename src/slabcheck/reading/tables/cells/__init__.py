"""Room 1: the cells of a file, as its user sees them. CSV and every workbook format give the same rows of text."""
