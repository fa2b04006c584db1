"""Results as tables, data, figures and the calculation book."""
