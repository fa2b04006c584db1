"""A TOML file, from its text to its cases."""
