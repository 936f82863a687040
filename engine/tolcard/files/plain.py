"""Results as JSON holds them."""

from collections.abc import Mapping
from typing import Any


def plain(data: Mapping[str, Any], digits: int | None = None) -> dict[str, Any]:
    """With lists for tuples. `digits` drops those that differ from one machine to the next."""
    return {key: _plain(item, digits) for key, item in data.items()}


def _plain(value: Any, digits: int | None) -> Any:
    if isinstance(value, dict):
        return plain(value, digits)
    if isinstance(value, list | tuple):
        return [_plain(item, digits) for item in value]
    return float(f"{round(float(value), 10):.{digits}g}") + 0.0 if digits and isinstance(value, float) else value
