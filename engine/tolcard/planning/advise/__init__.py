"""Changes to a plan or a drawing that were tried, and proved to help."""
