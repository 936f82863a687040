"""The graphs of a consultation."""
