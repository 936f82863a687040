"""A part that meets every card and misses the drawing, found by search and then measured."""
