"""Evaluates declared quantities over a batch of cases. It knows no engineering."""
