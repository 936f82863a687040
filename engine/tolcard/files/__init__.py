"""Reading and writing files, with errors that name file, line and cause. Knows no tolerancing."""

# Saved consultations and printed cards name the release that wrote them.
__version__ = "0.1.0"
