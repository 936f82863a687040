"""The base of the tables of kinds."""

from enum import StrEnum
from typing import Self


class Keyword(StrEnum):
    """Each member is its keyword, as files and rules write it. The rest of its row goes to `__init__`."""

    def __new__(cls, keyword: str, *row: object) -> Self:
        member = str.__new__(cls, keyword)
        member._value_ = keyword
        return member

    @classmethod
    def named(cls, keyword: str) -> Self:
        """Raises ValueError if there is none."""
        return cls(keyword)
