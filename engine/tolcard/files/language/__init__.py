"""Texts in the user's language. English is the source, and each other language is a folder of YAML files."""

from tolcard.files.language.catalogue import LANGUAGES, current_language, decimal, marked, speaking, tr

__all__ = ["LANGUAGES", "current_language", "decimal", "marked", "speaking", "tr"]
