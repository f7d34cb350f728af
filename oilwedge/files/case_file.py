"""Case files: TOML, format 1. Values are kept as the text that was written, so nothing is lost."""

import re
import tomllib
from collections.abc import Mapping
from typing import Any

import tomli_w

from calc.errors import InputError
from oilwedge.files.decoding import decode
from oilwedge.inputs.case_fields import CASE_FIELDS, SECTIONS
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.fields import Field, unknown_key
from oilwedge.inputs.numerals import quoted
from oilwedge.inputs.thrust_cases import THRUST_SECTIONS

FORMAT = 1
LARGEST = 100_000
"""In bytes."""
DEEPEST_KEY = 32
"""The TOML reader's time and memory grow with the square of a key's parts. A case has two."""
_PART = r"""[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+"""
_DEEP_KEY = re.compile(rf"(?m)(?:^[ \t]*+\[{{0,2}}|[{{,])(?:{_PART}\.){{{DEEPEST_KEY}}}")
Sections = Mapping[str, Mapping[str, Field]]


def load(data: bytes) -> dict[str, str]:
    """Return the texts of a journal bearing's case file. Their values are not checked here."""
    if is_thrust(data):
        raise InputError("file", "holds a thrust bearing, which `oilwedge check` and the thrust bearing's page open")
    return _texts(_document(data), SECTIONS)


def load_thrust(data: bytes) -> dict[str, str]:
    """Return the texts of a thrust bearing's case file."""
    if not is_thrust(data):
        raise InputError("file", "has no [thrust] section, so it holds no thrust bearing")
    return _texts(_document(data), THRUST_SECTIONS)


def is_thrust(data: bytes) -> bool:
    """Return whether a case file has `[thrust]` in place of `[bearing]`."""
    document = _document(data)
    return isinstance(document.get("thrust"), dict) and "bearing" not in document


def _document(data: bytes) -> dict[str, Any]:
    if len(data) > LARGEST:
        raise InputError("file", "is over 100 kB, too large for a case file")
    text = decode(data)[0].replace("\r\n", "\n").replace("\r", "\n")
    if _DEEP_KEY.search(text):
        raise InputError("file", f"has a key of more than {DEEPEST_KEY} parts, so it is no case file")
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as reason:
        cause = str(reason)[:200]
        raise InputError("file", f'is not valid TOML: {cause}. A value with a unit needs quotes: "200 mm"') from None
    version = _text("format", document.pop("format", FORMAT))
    if version != str(FORMAT):
        raise InputError("format", f"is {quoted(version)}, but this version reads format {FORMAT}")
    return document


def _texts(document: dict[str, Any], sections: Sections) -> dict[str, str]:
    texts = {}
    for key, value in document.items():
        if key == "name":
            texts[key] = _text(key, value)
        elif key in sections and isinstance(value, dict):
            for inner, entry in value.items():
                if inner not in sections[key]:
                    raise _misplaced(inner, sections)
                texts[inner] = _text(inner, entry)
        else:
            raise _misplaced(key, sections)
    return texts


def _misplaced(key: str, sections: Sections) -> InputError:
    homes = {inner: f"under [{section}]" for section, fields in sections.items() for inner in fields}
    homes |= dict.fromkeys(("name", "format"), "at the top, before any section")
    if key in homes:
        return InputError(key, f"belongs {homes[key]}")
    if key in sections:
        return InputError(key, f"must be a section, written [{key}]")
    if key == "thrust":
        return InputError(key, "needs a file of its own, with [thrust] in place of [bearing]")
    return InputError(quoted(key), unknown_key(key, [*homes, *sections]))


def _text(key: str, value: Any) -> str:
    if key == "points" and isinstance(value, list) and all(isinstance(p, list) and len(p) == 2 for p in value):
        return "; ".join(
            f"{_text('point', temperature)}: {_text('point', viscosity)}" for temperature, viscosity in value
        )
    if isinstance(value, bool) and key == "overhung":
        return "yes" if value else "no"
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise InputError(key, "must be text in quotes, or a number")
    if isinstance(value, int) and value.bit_length() > 1000:
        raise InputError(key, "is too large a number")
    return str(value)


def dump(texts: Texts, sections: Sections = SECTIONS) -> str:
    """Return the case among these texts as a case file."""
    document: dict[str, Any] = {"format": FORMAT} | ({"name": texts["name"]} if "name" in texts else {})
    for section, fields in sections.items():
        if entries := {key: texts[key] for key in fields if key in texts}:
            document[section] = entries
    return tomli_w.dumps(document)


def case_texts(texts: Texts) -> dict[str, str]:
    """Return only the texts that belong to the case."""
    return {key: texts[key] for key in CASE_FIELDS if key in texts}
