"""A first project file and plan, from a CAD model."""
