"""The worst case of a zone, over all twists that a set of bonds allows. It serves cards and processes alike."""
