- id: slabcheck
  name: slabcheck
  description: Check the slab and pier files in the repository.
  language: python
  entry: slabcheck check
  # A folder is searched, so that other tools' TOML files are skipped and a baseline finds its group.
  args: ["."]
  pass_filenames: false
  files: (?i)\.(toml|csv|tsv|xlsx)$
