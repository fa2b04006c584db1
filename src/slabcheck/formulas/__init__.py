"""Pure functions of numbers, in N and mm unless a docstring says otherwise. No input, output or validation."""
