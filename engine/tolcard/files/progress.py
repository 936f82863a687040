"""How a long job says how far it has got."""

from collections.abc import Callable

# Told what is under way, how much of it is done, and how much there is.
Progress = Callable[[str, int, int], None]
