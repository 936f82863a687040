"""The worst case of a zone, over all twists that a set of constraints allows. It serves cards and processes alike."""
