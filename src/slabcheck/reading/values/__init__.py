"""Reads keys and values as people type them, and checks that they are plausible."""
