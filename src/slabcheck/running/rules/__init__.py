"""The rules marked †: what each of them is, which results rest on it, and what an office has said of it."""
