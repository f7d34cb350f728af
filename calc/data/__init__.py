"""The tables of the sources, their misprints, and the glossary. Numbers are in Python, and words in TOML."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any


@cache
def load(name: str) -> dict[str, Any]:
    """Return one of this folder's TOML files."""
    return tomllib.loads(files(__package__).joinpath(name).read_text(encoding="utf-8"))


def rows(name: str, table: str, *columns: str) -> tuple[tuple[str, ...], ...]:
    """Return some columns of a list of entries in a TOML file."""
    return tuple(tuple(entry[column] for column in columns) for entry in load(name)[table])
