"""The calculation as a workbook whose formulas recalculate."""
