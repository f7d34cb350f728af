"""A case from its texts, with every fault named by its key."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields
from typing import Any

from calc import Assumptions, Bearing, Bore, Case, InputError, Oil, design
from calc.fits import iso_fit
from calc.grades import iso_grade, named_oil
from calc.oils import BOOK_DENSITY, DEFAULT_INDEX, GRADE_DENSITY, THIN_GRADES
from calc.reynolds.bores import PAD_COUNTS, PRELOADED, usual_arc
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS, FEED_SIZES, PAD_KEYS
from oilwedge.inputs.drawings import Size, limits_of
from oilwedge.inputs.numerals import quoted

Texts = Mapping[str, str]
Values = dict[str, Any]
ASSUMED = tuple(field.name for field in fields(Assumptions))
FILM_KEYS = ("rules", "least_film", "journal_roughness", "shell_roughness")
"""What the least film rests on."""
HOUSING_KEYS = ("housing_area", "heat_transfer", "housing_alpha", "construction_factor", "ventilation_factor")
HEAT_BALANCE_KEYS = ("cooling", "supply_pressure", "specific_heat", "ambient_temperature", *HOUSING_KEYS)
FIELD_KEYS = ("bush_diameter", "bush_conductivity", "conductivity")
"""What only the temperature field uses."""
EXPANSION_KEYS = ("clearance_temperature", "bush_expansion", "shaft_expansion")
ROTOR_KEYS = ("rotor_mass", "critical_speed", "unbalance")
OPTIONAL = (*ASSUMED, "misalignment")
DESIGN_SUPPLY = 40.0
"""The supply temperature of a design that is given none, in °C."""


def read_fields(texts: Texts) -> tuple[Values, list[InputError]]:
    """Return the value of each case field that can be read, and the fault of each that cannot."""
    values: Values = {}
    faults = []
    # The density comes first, because a kinematic viscosity needs it.
    for key in sorted((key for key in CASE_FIELDS if key in texts), key=lambda key: key != "density"):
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


def required(values: Values, key: str) -> float:
    """Return a quantity that must be given; the mean, if it has limits."""
    return float(values[one_of(values, key)])


def build_bore(values: Values) -> Bore:
    """Return the bore."""
    kind = values.get("bore", "full")
    for key, kinds in (("pads", PAD_COUNTS), ("preload", PRELOADED)):
        if kind in kinds:
            one_of(values, key)
    arc = values.get("arc", math.radians(usual_arc(kind, values.get("pads"))))
    return Bore(kind, arc, values.get("preload", 0.0), **{key: values[key] for key in PAD_KEYS if key in values})


def build_clearance(values: Values) -> tuple[Size, str | None]:
    """Return the radial clearance with any limits from a drawing, and the fit that it is the mean of, if any."""
    key = one_of(values, *ALTERNATIVES["clearance"])
    if key == "radial_clearance":
        return Size(*limits_of(values[key])), None
    diameter = required(values, "diameter")
    thinnest, thickest = limits_of(values["diameter"])
    if key == "fit":
        if thinnest < thickest:
            raise InputError("fit", "sets the shaft's limits itself, so give the diameter without any")
        fit = iso_fit(values[key], diameter)
        return Size(fit.mean / 2), fit.name
    least, greatest = limits_of(values[key])
    if key == "bore_diameter":
        if least - thickest <= 1e-9 * diameter:
            raise InputError(key, "must be larger than the journal's diameter, at every size within their limits")
        return Size((least - thickest) / 2, (greatest - thinnest) / 2), None
    relative = key == "relative_clearance" or (isinstance(values[key], Size) and values[key].relative)
    half = diameter / 2 if relative else 0.5
    return Size(least * half, greatest * half), None


def build_area(values: Values) -> float:
    """Return the projected area that carries the load: length × diameter, less a ring groove."""
    diameter, length = required(values, "diameter"), required(values, "length")
    groove = values.get("groove_width", 0.0) if values.get("feed") == "ring-groove" else 0.0
    if groove >= length:
        raise InputError("groove_width", "must be less than the bearing's length, which includes it")
    return float((length - groove) * diameter)


def build_bearing(values: Values) -> Bearing:
    """Return the bearing."""
    diameter, length = required(values, "diameter"), required(values, "length")
    clearance, fit = build_clearance(values)
    limits = limits_of(clearance) if clearance.least < clearance.greatest else None
    feed = {key: values[key] for key in ("feed", *FEED_SIZES.values(), "misalignment") if key in values}
    try:
        return Bearing(diameter, length, float(clearance), build_bore(values), fit, limits, **feed)
    except InputError as fault:
        key = one_of(values, *ALTERNATIVES["clearance"]) if fault.field == "radial_clearance" else fault.field
        raise InputError(key, fault.cause) from None


def read_grade(text: str) -> tuple[str, int]:
    """Return `ISO VG` or `SAE`, and the number, of a single grade. `calc.grades.named_oil` knows the others too.

    >>> read_grade("vg46"), read_grade("SAE 30")
    (('ISO VG', 46), ('SAE', 30))
    """
    scale, _, number = named_oil(text).name.rpartition(" ")
    if not number.isdigit():
        raise InputError("grade", f"{quoted(text)} is not a single ISO VG or SAE grade")
    return scale, int(number)


def build_oil(values: Values) -> Oil:
    """Return the oil."""
    key = one_of(values, *ALTERNATIVES["oil"])
    if key == "grade":
        try:
            return named_oil(values[key], values.get("density"), values.get("viscosity_index"))
        except InputError as fault:
            named = f"{quoted(values[key])} {fault.cause}" if fault.cause.startswith("is not") else fault.cause
            raise InputError(fault.field, named) from None
    if "viscosity_index" in values:
        raise InputError("viscosity_index", "applies to an ISO VG grade only; leave it out")
    density = values.get("density", BOOK_DENSITY)
    return Oil.fixed(values[key], density) if key == "viscosity" else Oil.from_points(values[key], density)


def build_assumptions(values: Values) -> Assumptions:
    """Return the optional inputs, with defaults for those not given."""
    given = {key: values[key] for key in ASSUMED if key in values}
    if "overhung" in given:
        given["overhung"] = given["overhung"] == "yes"
    return Assumptions(**given)


def build_load(values: Values) -> float:
    """Return the load, which may be given as a mean pressure."""
    key = one_of(values, *ALTERNATIVES["load"])
    return float(values[key] * (build_area(values) if key == "pressure" else 1))


def build_case(values: Values) -> Case:
    """Return the whole case."""
    return Case(
        build_bearing(values),
        required(values, "speed"),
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


def build_question(values: Values, sought: str) -> Case:
    """Return a case for `calc.solving.solve`. Whatever is sought may be missing, and then gets a stand-in."""
    if sought != "viscosity":
        return build_case(
            {key: value for key, value in values.items() if key != "pressure" or sought != "load"} | {sought: 1.0}
        )
    if values.keys() & {"grade", "points"} or (values.get("film_model") == "field" and "viscosity" in values):
        return build_case(values)
    # A heat balance needs to know how the oil thins: an ordinary mineral oil stands in for that.
    ring, supplied = values.get("feed") == "oil-ring", "supply_temperature" in values
    balanced = supplied or (
        "temperature" not in values and build_assumptions(values).cooling_path(ring, False) == "housing"
    )
    others = {key: value for key, value in values.items() if key != "viscosity"}
    return build_case(others | ({"grade": "ISO VG 46"} if balanced else {"viscosity": 1.0}))


def build_brief(values: Values) -> Case:
    """Return a duty for `calc.design.design`. A load that is given as a pressure needs the length that it is for."""
    assumed, feed = build_assumptions(values), values.get("feed", "axial-groove")
    supply = values.get("supply_temperature")
    if supply is None and assumed.cooling_path(feed == "oil-ring", False) == "oil":
        supply = DESIGN_SUPPLY
    duty = required(values, "diameter"), build_bore(values), required(values, "speed"), build_load(values)
    sizes = values.get("hole_diameter"), values.get("groove_width")
    return design.brief(*duty, supply, assumed, feed, *sizes, values.get("misalignment", 0.0))


def defaults(given: Mapping[str, Any]) -> Values:
    """Return the default, in SI, of every optional key that applies to a case. None means that it has a rule."""
    assumed = Assumptions(**{key: given[key] for key in ("rules", "lining") if key in given})
    found: Values = {key: getattr(assumed, key) for key in ASSUMED}
    found |= {"bore": "full", "feed": "axial-groove", "overhung": "yes", "density": BOOK_DENSITY, "misalignment": 0.0}
    if "supply_temperature" not in given and ("housing_area" in given or given.get("feed") == "oil-ring"):
        found["cooling"] = "housing"
    if "grade" in given:
        found["density"] = GRADE_DENSITY
        with suppress(InputError):  # the case reports it
            oil = named_oil(given["grade"])
            found |= {"density": oil.density, "specific_heat": oil.specific_heat}
        if iso_grade(given["grade"]) not in (None, *THIN_GRADES):
            found["viscosity_index"] = DEFAULT_INDEX
    kind = given.get("bore", "full")
    if kind in PAD_COUNTS:
        found |= {"load_position": "on-pad", "pivot": 0.5}
    if kind != "full" and (kind not in PAD_COUNTS or "pads" in given):
        found["arc"] = math.radians(usual_arc(kind, given.get("pads")))
    return found


def defaults_in_use(texts: Texts) -> Values:
    """Return the defaults that a check of this case rests on."""
    values, _ = read_fields(texts)
    found = defaults(values)
    idle = {"least_film", "lining", "housing_area", "housing_alpha", "unbalance"}
    by_area = "housing_area" in texts or "heat_transfer" in texts
    idle |= {"construction_factor", "ventilation_factor"} if by_area else {"heat_transfer"}
    if values.get("film_model") != "field":
        idle |= set(FIELD_KEYS)
    if "clearance_temperature" not in texts:
        idle |= {"bush_expansion", "shaft_expansion"}
    elif values.get("bore") == "tilting-pad":
        idle.discard("bush_diameter")
    if values.get("cooling", found["cooling"]) == "housing" or values.get("feed") == "oil-ring":
        idle.add("supply_pressure")
    if "least_film" in texts or values.get("rules") == "today":
        roughness = {"journal_roughness", "shell_roughness"}
        idle |= set() if roughness & texts.keys() else roughness
    return {key: value for key, value in found.items() if key not in texts and key not in idle}
