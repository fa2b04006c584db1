"""Keys and values as people type them, and the rules that values keep together."""
