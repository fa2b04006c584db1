"""From bytes to validated cases."""
