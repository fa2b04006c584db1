"""An input file as Pydantic models: one for each TOML table, in a module for each subject."""
