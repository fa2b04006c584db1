"""Finding files, and decoding their bytes."""
