"""Reads files, tables and options into validated cases."""
