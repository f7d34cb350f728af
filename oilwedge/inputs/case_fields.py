"""The fields of a case: the same keys in the sidebar, case files, tables and links."""

from oilwedge.inputs.fields import Field, field_from
from oilwedge.words import load

SECTIONS = {
    section: {key: field_from(entry) for key, entry in entries.items()}
    for section, entries in load("oilwedge.inputs", "case_fields.toml").items()
}
CASE_FIELDS = {"name": Field("Name", "text", "For files and reports.")} | {
    key: field for fields in SECTIONS.values() for key, field in fields.items()
}

ALTERNATIVES = {
    "clearance": ("radial_clearance", "diametral_clearance", "bore_diameter", "relative_clearance", "fit"),
    "load": ("load", "pressure"),
    "oil": ("viscosity", "grade", "points"),
    "temperature": ("temperature", "supply_temperature"),
}
"""A case gives one key of each group."""
FEED_SIZES = {"axial-groove": "groove_length", "hole": "hole_diameter", "ring-groove": "groove_width"}
"""The key that belongs to each feed."""
PAD_KEYS = ("pads", "load_position", "pivot")
"""The keys that only lobes and tilting pads have."""


def rivals(key: str) -> list[str]:
    """Return the keys that cannot stand beside this one."""
    return [other for group in ALTERNATIVES.values() if key in group for other in group if other != key]
