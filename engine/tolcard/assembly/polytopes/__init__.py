"""Convex sets of twists, with their free directions kept exact. Needs scipy: the `polytopes` extra."""
