"""Figures. Only `chart` is quick to import; the others bring in Matplotlib."""
