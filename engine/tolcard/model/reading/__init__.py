"""Project and card files, read and checked."""
