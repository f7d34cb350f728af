"""The fields of a thrust bearing, and its case from their texts."""

from dataclasses import fields, replace

from calc import InputError, Oil
from calc.oils import BOOK_DENSITY
from calc.thrust import ThrustBearing, ThrustCase
from oilwedge.inputs import cases
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS
from oilwedge.inputs.cases import Texts, Values
from oilwedge.inputs.fields import field_from
from oilwedge.words import load

_SHARED = {
    "thrust": ("lining", "least_film", "allowed_pressure", "housing_area", "heat_transfer"),
    "duty": ("rules", "ambient_temperature", "allowed_temperature"),
    "oil": (*ALTERNATIVES["oil"], *ALTERNATIVES["temperature"], "density", "viscosity_index", "specific_heat"),
}
_HELP = {
    "least_film": "If empty, the least that the book allows: half a DIN tolerance unit.",
    "housing_area": "The area that the air cools, if the collars have no forced oil.",
    "supply_temperature": "Of the oil coming in, or of the bath that the pads stand in.",
}
THRUST_SECTIONS = {
    section: {key: field_from(entry) for key, entry in entries.items()}
    | {key: replace(CASE_FIELDS[key], help=_HELP.get(key, CASE_FIELDS[key].help)) for key in _SHARED[section]}
    for section, entries in load("oilwedge.inputs", "thrust_fields.toml").items()
}
THRUST_FIELDS = {"name": CASE_FIELDS["name"]} | {
    key: field for section in THRUST_SECTIONS.values() for key, field in section.items()
}
_BEARING_KEYS = tuple(each.name for each in fields(ThrustBearing))


def _values(texts: Texts) -> Values:
    density = THRUST_FIELDS["density"].read("density", texts["density"]) if "density" in texts else BOOK_DENSITY
    return {key: field.read(key, texts[key], density) for key, field in THRUST_FIELDS.items() if key in texts}


def thrust_type(texts: Texts) -> str:
    """Return the type that a case's keys imply, for one that states none."""
    if "collars" in texts:
        return "collar"
    return "tapered-land" if "taper" in texts else "tilting-pad"


def read_thrust_case(texts: Texts) -> ThrustCase:
    """Return the case that these texts describe, or raise `InputError`. Collars may do without an oil."""
    values: Values = {"type": thrust_type(texts)} | _values(texts)
    for key in ("inner_diameter", "outer_diameter"):
        cases.one_of(values, key)
    bearing = ThrustBearing(**{key: values[key] for key in _BEARING_KEYS if key in values})
    if bearing.type == "collar" and "least_film" in values:
        raise InputError("least_film", "does not belong to flat collars, which make no film; leave it out")
    no_oil = bearing.type == "collar" and not values.keys() & set(ALTERNATIVES["oil"])
    return ThrustCase(
        bearing,
        cases.required(values, "speed"),
        cases.required(values, "load"),
        Oil.fixed(0.03, values.get("density", BOOK_DENSITY)) if no_oil else cases.build_oil(values),
        values.get("temperature"),
        values.get("supply_temperature"),
        cases.build_assumptions(values),
        values.get("name", ""),
        values.get("supply_flow"),
    )
