"""Telling Mathcad's files by name. Nothing heavy is imported here."""

from pathlib import Path

SUFFIXES = (".xmcd", ".xmcdz", ".mcd", ".mcdx")
"""The last two cannot be read, and get a message that says what to do."""


def is_mathcad(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES
