"""Small displacements of surfaces, datum frames and tolerance zones. It measures, and decides nothing."""
