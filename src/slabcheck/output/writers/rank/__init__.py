"""The writers of `rank`. A row's place is known only when the run ends, so rows wait and are then put in order."""
