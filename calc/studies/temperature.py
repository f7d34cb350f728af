"""One bearing's temperature by four models, where to put its sensor, and Ferron's rig as their test."""

import math
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from calc import Assumptions, Bearing, Bore, Case, Check, NoSolution, Oil, check, heat
from calc.constants import RPM
from calc.cooling import with_oil_law
from calc.data import ferron
from calc.limits import housing_factor
from calc.reynolds.field import TemperatureField
from calc.reynolds.thermal import film_temperature
from calc.viscosity import Falz

SENSOR_DEPTH = 0.03
"""Under the face, in journal diameters: 3 mm in a bearing of 100 mm, which is just under its lining."""


@dataclass(frozen=True)
class Sensor:
    """The place under the hot spot, what a sensor reads there, and what it would read under the load."""

    angle: float
    depth: float
    reading: float
    under_load: float | None
    """None if the load points between two pads."""


def sensor(field: TemperatureField) -> Sensor:
    """Return where a sensor comes nearest to reading the hot spot."""
    radius, bore = field.duty.radius, field.film.bore
    depth = min(SENSOR_DEPTH * 2 * radius, (field.modes.bush.radius - radius) / 2)
    angles, temperatures = np.array(field.pad_hot_spots).T
    readings = field.in_bush(np.column_stack([angles, 0 * angles]), np.array([depth]))[..., 0]
    under_load = float(readings[0, 1]) if bore.load_position == "on-pad" else None
    return Sensor(field.hot_angle, depth, float(readings[temperatures.argmax(), 0]), under_load)


def with_field(result: Check, supply_temperature: float) -> Case:
    """Return a checked case with the field in place of its stated temperature, and this supply if it needs one.

    A fixed viscosity gets Falz's law through the stated temperature, or else through the allowed one.
    """
    case = result.case
    if case.has_field:
        return case
    case = with_oil_law(case, case.assumptions.allowed_temperature if case.temperature is None else case.temperature)
    if case.supply_temperature is None and case.cooling == "oil":
        case = replace(case, temperature=None, supply_temperature=supply_temperature)
    return replace(case, temperature=None).with_film_model("field")


@dataclass(frozen=True, eq=False)
class Temperatures:
    """One bearing by every model. Lasche's and Falz's are for a bearing that only its housing cools."""

    result: Check
    """With the field."""
    lasche: float
    falz: float
    one_temperature: float | None


def temperatures(result: Check) -> Temperatures:
    """Return the other models' temperatures, beside those of a bearing that was checked with its field."""
    case = result.case
    bearing, assumed = case.bearing, replace(case.assumptions, housing_area=case.housing_area)
    ambient, allowed = assumed.ambient_temperature, assumed.allowed_temperature
    known = allowed if result.film_temperature is None else result.film_temperature
    oil_number = Falz.through(known, float(case.oil.viscosity(known))).oil_number
    try:
        single = film_temperature(case)
    except NoSolution:
        single = None
    return Temperatures(
        result,
        heat.uncooled_temperature(case.surface_speed, ambient, housing_factor(bearing, assumed, allowed - ambient)),
        heat.falz_temperature(case.load, case.speed, oil_number, bearing.length_ratio * bearing.lands, ambient),
        single,
    )


def study(given: Check, supply_temperature: float) -> Temperatures:
    """Return a checked bearing by every model. The supply temperature serves if it needs one and has none."""
    return temperatures(given if given.case.has_field else check(with_field(given, supply_temperature)))


def _ferron_viscosity(temperature: Any) -> Any:
    """The authors' parabola turns upwards at 79 °C, so it is held there."""
    scaled = np.minimum(temperature / 40, 1.97)
    return 0.0277 * (3.287 - 3.064 * scaled + 0.777 * scaled**2)


def ferron_case(rpm: float, load: float) -> Case:
    """Return a run of Ferron's rig."""
    (supply, pressure), (density, specific_heat, conductivity) = ferron.SUPPLY, ferron.OIL
    (outside, metal, transfer), (measured_at, bush, shaft) = ferron.BUSH, ferron.EXPANSION
    assumed = Assumptions(
        film_model="field",
        supply_pressure=pressure,
        ambient_temperature=supply,
        specific_heat=specific_heat,
        conductivity=conductivity,
        bush_diameter=outside,
        bush_conductivity=metal,
        heat_transfer=transfer,
        clearance_temperature=measured_at,
        bush_expansion=bush,
        shaft_expansion=shaft,
    )
    bearing = Bearing(*ferron.BEARING, Bore.of("partial", 360 - ferron.GROOVE))
    return Case(bearing, rpm * RPM, load, Oil(_ferron_viscosity, density), None, supply, assumed, "Ferron's rig")


@cache
def ferron_runs() -> list[Temperatures]:
    """Return the runs of `ferron.RUNS` by every model."""
    return [temperatures(check(ferron_case(rpm, load))) for rpm, load, _ in ferron.RUNS]


def ferron_points() -> tuple[list[float], list[float]]:
    """Return the measured points of the faster run: the angles from the load, and the temperatures."""
    return [math.radians(angle - 180) for angle, _ in ferron.FAST_RUN], [value for _, value in ferron.FAST_RUN]
