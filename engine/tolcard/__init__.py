"""Proved process cards from a GD&T drawing and a machining plan.

The names in `__all__` are the public API; everything else may change.
"""

from typing import TYPE_CHECKING

from tolcard.files import __version__ as __version__

if TYPE_CHECKING:
    from tolcard.api import *  # noqa: F403
else:
    from tolcard.api import __all__, __getattr__  # noqa: F401
