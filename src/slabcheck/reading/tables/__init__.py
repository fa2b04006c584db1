"""Tables of cases and of axles, from CSV files and workbooks."""
