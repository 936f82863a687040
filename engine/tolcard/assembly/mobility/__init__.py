"""Contacts between parts, and the motions that they leave. docs/mobility.md is the manual."""
