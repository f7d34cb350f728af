"""Prose for the reader, kept in TOML files beside the code that shows it."""

import tomllib
from collections.abc import Mapping
from importlib.resources import files
from typing import Any


def load(package: str, *path: str) -> dict[str, Any]:
    """Return a TOML file of a package."""
    return tomllib.loads(files(package).joinpath(*path).read_text(encoding="utf-8"))


class Words:
    """Texts by key. A key with dots reaches into tables, and a text takes values by name, in braces.

    >>> Words({"verdict": {"ok": "It holds up to {load}."}})("verdict.ok", load="5 kN")
    'It holds up to 5 kN.'
    """

    def __init__(self, texts: Mapping[str, Any]) -> None:
        self._texts = texts

    def __call__(self, key: str, /, **values: object) -> str:
        return str(self.entry(key).format(**values))

    def entry(self, key: str) -> Any:
        """Return whatever stands under a key: a text, a list or a table."""
        found: Any = self._texts
        for part in key.split("."):
            found = found[part]
        return found


def sentences(*parts: str) -> str:
    """Return the parts that are not empty, as one paragraph."""
    return " ".join(part for part in parts if part)
