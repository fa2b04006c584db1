"""The list of the † rules, and the form on which an office confirms them."""
