"""A case from its texts, with every fault named by its key."""

import re
from collections.abc import Mapping
from dataclasses import asdict, fields
from typing import Any

from calc import Assumptions, Bearing, Bore, Case, InputError, Oil
from calc.fits import iso_fit
from calc.oils import BOOK_DENSITY, DEFAULT_INDEX, GRADE_DENSITY
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS
from oilwedge.inputs.numerals import quoted

Texts = Mapping[str, str]
Values = dict[str, Any]
ASSUMED = tuple(field.name for field in fields(Assumptions))
HEAT_BALANCE_KEYS = (
    "cooling",
    "supply_pressure",
    "specific_heat",
    "ambient_temperature",
    "construction_factor",
    "ventilation_factor",
)


def read_fields(texts: Texts) -> tuple[Values, list[InputError]]:
    """Return the value of each case field that can be read, and the fault of each that cannot."""
    values: Values = {}
    faults = []
    for key in sorted(CASE_FIELDS.keys() & texts.keys(), key=lambda k: (k != "density", list(CASE_FIELDS).index(k))):
        try:
            values[key] = CASE_FIELDS[key].read(key, texts[key], values.get("density", BOOK_DENSITY))
        except InputError as fault:
            faults.append(fault)
    return values, faults


def read_values(texts: Texts) -> Values:
    """Return the value of each case field, or raise the first fault."""
    values, faults = read_fields(texts)
    if faults:
        raise faults[0]
    return values


def one_of(values: Values, *keys: str) -> str:
    """Return the one of these keys that is given, or raise `InputError`."""
    given = [key for key in keys if key in values]
    if len(given) > 1:
        raise InputError(given[1], f"give only one of {' and '.join(given)}")
    if not given:
        raise InputError(keys[0], "is missing" + (f"; give {' or '.join(keys)}" if keys[1:] else ""))
    return given[0]


def build_bore(values: Values) -> Bore:
    """Return the bore."""
    kind = values.get("bore", "full")
    if kind == "lemon":
        one_of(values, "preload")
    return Bore(kind, values.get("arc", Bore.of(kind).arc), values.get("preload", 0.0))


def build_clearance(values: Values) -> tuple[float, str | None]:
    """Return the radial clearance, and the fit that it is the mean of, if any."""
    key = one_of(values, *ALTERNATIVES["clearance"])
    if key == "fit":
        fit = iso_fit(values[key], values[one_of(values, "diameter")])
        return fit.mean / 2, fit.name
    return values[key] / (2 if key == "diametral_clearance" else 1), None


def build_area(values: Values) -> float:
    """Return length × diameter."""
    return float(values[one_of(values, "diameter")] * values[one_of(values, "length")])


def build_bearing(values: Values) -> Bearing:
    """Return the bearing."""
    diameter, length = values[one_of(values, "diameter")], values[one_of(values, "length")]
    clearance, fit = build_clearance(values)
    try:
        return Bearing(diameter, length, clearance, build_bore(values), fit)
    except InputError as fault:
        key = one_of(values, *ALTERNATIVES["clearance"]) if fault.field == "radial_clearance" else fault.field
        raise InputError(key, fault.cause) from None


def read_grade(text: str) -> tuple[str, int]:
    """Return `ISO VG` or `SAE`, and the number.

    >>> read_grade("vg46"), read_grade("SAE 30")
    (('ISO VG', 46), ('SAE', 30))
    """
    match = re.fullmatch(r"(isovg|iso|vg|sae)(\d{1,4})", re.sub(r"[\s_-]", "", text.lower()))
    if not match:
        raise InputError("grade", f"{quoted(text)} is not like ISO VG 32 or SAE 30; give other oils as points")
    return "SAE" if match[1] == "sae" else "ISO VG", int(match[2])


def build_oil(values: Values) -> Oil:
    """Return the oil."""
    key = one_of(values, *ALTERNATIVES["oil"])
    density = (defaults(values) | values)["density"]
    scale, number = read_grade(values[key]) if key == "grade" else ("", 0)
    if scale == "ISO VG":
        return Oil.iso_vg(number, values.get("viscosity_index", DEFAULT_INDEX), density)
    if "viscosity_index" in values:
        raise InputError("viscosity_index", "applies to an ISO VG grade only; leave it out")
    if key == "grade":
        return Oil.sae(number, density)
    return Oil.fixed(values[key], density) if key == "viscosity" else Oil.from_points(values[key], density)


def build_assumptions(values: Values) -> Assumptions:
    """Return the optional inputs, with defaults for those not given."""
    return Assumptions(**{key: values[key] for key in ASSUMED if key in values})


def build_load(values: Values) -> float:
    """Return the load, which may be given as a mean pressure."""
    key = one_of(values, *ALTERNATIVES["load"])
    return float(values[key] * (build_area(values) if key == "pressure" else 1))


def build_case(values: Values) -> Case:
    """Return the whole case."""
    bearing = build_bearing(values)
    speed = values[one_of(values, "speed")]
    return Case(
        bearing,
        speed,
        build_load(values),
        build_oil(values),
        values.get("temperature"),
        values.get("supply_temperature"),
        build_assumptions(values),
        values.get("name", ""),
    )


def read_case(texts: Texts) -> Case:
    """Return the case that these texts describe."""
    return build_case(read_values(texts))


def defaults(given: Mapping[str, Any]) -> Values:
    """Return the default, in SI, of every optional key that applies to a case."""
    found = asdict(Assumptions()) | {"density": GRADE_DENSITY if "grade" in given else BOOK_DENSITY}
    if "grade" in given and "sae" not in given["grade"].lower():
        found["viscosity_index"] = DEFAULT_INDEX
    bore = given.get("bore", "full")
    if bore in ("partial", "two-groove", "lemon"):
        found["arc"] = Bore.of(bore).arc
    return found | {"bore": "full"}


def defaults_in_use(texts: Texts) -> Values:
    """Return the defaults that a check of this case rests on."""
    idle = () if "supply_temperature" in texts else ("supply_pressure",)
    values = read_fields(texts)[0]
    return {key: value for key, value in defaults(values).items() if key not in texts and key not in idle}
