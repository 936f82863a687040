"""The tools of those who write rules: checks, references, schemas and starters."""
