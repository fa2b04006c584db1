"""Streams and files, and the input written back as TOML or as a schema."""
