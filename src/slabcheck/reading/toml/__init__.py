"""Reads a TOML file into its cases."""
