"""A run over batches of cases: which analyses, their totals, sizing and ranking."""
