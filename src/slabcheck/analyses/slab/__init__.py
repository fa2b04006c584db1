"""What the analyses of a slab share: its section and its loads."""
