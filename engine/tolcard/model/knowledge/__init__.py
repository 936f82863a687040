"""The tables in `knowledge/`, and the figures that they supply where a project file gives none."""
