"""The working of a value, in words and signs."""
