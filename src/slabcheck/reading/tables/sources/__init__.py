"""Files to rows of text: CSV and TSV, and the sheets of a workbook as their user sees them."""
