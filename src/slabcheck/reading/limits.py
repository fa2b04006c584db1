"""Limits on the size of input. Each is well above real use; past it, input is refused before any work is done."""

TOML_BYTES = 5_000_000
TABLE_BYTES = 1_000_000_000
WORKBOOK_BYTES = 500_000_000
"""Once it is unpacked."""
SHEET_CELLS = 25_000_000
"""In the rectangle from A1 to a sheet's last filled row and column."""
LINE_CHARACTERS = 1_000_000
"""In one line of a CSV file."""
NESTING = 16
LIST_ITEMS = 10_000
COLUMNS = 1000
HEADER_ROWS = 50
"""Filled rows that are searched for the header."""
CASES = 2_000_000
"""In one run, and so also the rows of a table."""
AXLE_ROWS = 20_000_000
VARIED = 1_000_000
"""The product of all `--vary` options."""

BATCH = 10_000
"""Cases that are computed together. This, not the size of the input, sets the memory that a run takes."""
