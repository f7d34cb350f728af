"""Where the journal runs as its speed, shell or clearance changes, and how large to make it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from calc import clearance, film, friction
from calc.case import RELATIVE_CLEARANCES, Running
from calc.constants import Array
from calc.models import Prediction, book_film_ratio, reynolds
from calc.reynolds import Bore, curve
from calc.reynolds.curve import rough_curve
from calc.whirl import OverSpeed

FILM_MODELS = ("schiebel", "gumbel", "reynolds")
"""The models whose films differ."""


_DIRECT_SOLVES = 6


def _plain_films(model: str, running: Running, speeds: Array, rough: bool = False) -> Array:
    bearing = running.bearing
    if model == "reynolds":
        solved = (rough_curve if rough else curve)(bearing.bore, bearing.length_ratio)
        states = solved.at(running.sommerfeld * running.speed / speeds)
        return states.min_film * bearing.pad_clearance
    ratios = [book_film_ratio(model, bearing, replace(running, speed=speed).effect) for speed in speeds]
    return np.array(ratios) * bearing.radial_clearance


def _solved_film(running: Running, rough: bool) -> float:
    detail = OverSpeed(running, None, rough).at(running.speed)
    return detail.film.min_film * running.bearing.pad_clearance if detail else np.nan


def _corrected(films: Array, values: Array, running_at: Callable[[float], Running]) -> Array:
    """Return the plain Reynolds films at ordered `values`, corrected for turbulence or a slant by a few solves."""
    usable = np.flatnonzero(np.isfinite(films))
    changed = [index for index in usable.tolist() if not running_at(float(values[index])).conditions.is_plain]
    if not changed:
        return films
    ratios = np.ones(len(films))
    samples = np.unique(np.array(changed)[np.linspace(0, len(changed) - 1, _DIRECT_SOLVES).round().astype(int)])
    solved = [_solved_film(running_at(float(values[index])), len(samples) > 1) for index in samples]
    ratios[changed] = np.interp(changed, samples, solved / films[samples])
    return films * ratios


def film_over_speeds(model: str, running: Running, speeds: Array, rough: bool = False) -> Array:
    """Return one model's thinnest film at these speeds; if `rough`, as a picture needs it. NaN means too thin."""
    films = _plain_films(model, running, speeds, rough)
    return _corrected(films, speeds, lambda speed: replace(running, speed=speed)) if model == "reynolds" else films


def film_over_clearances(model: str, running: Running, clearances: Array, rough: bool = False) -> Array:
    """Return one model's thinnest film at these radial clearances; if `rough`, as a picture needs it."""
    # So grows as the clearance squared, just as if the speed fell by that factor.
    scale = clearances / running.bearing.radial_clearance
    films = _plain_films(model, running, running.speed / scale**2, rough) * scale
    if model != "reynolds":
        return films
    least, most = (share * running.bearing.diameter / 2 for share in RELATIVE_CLEARANCES)

    def at(clearance: float) -> Running:
        held = min(max(clearance, 1.001 * least), 0.999 * most)
        return replace(running, bearing=replace(running.bearing, radial_clearance=held, clearance_limits=None))

    order = clearances.argsort()
    films[order] = _corrected(films[order], clearances[order], at)
    return films


def solved_speeds(running: Running, fastest: float = math.inf) -> tuple[Array, Array]:
    """Return the speeds at which Reynolds was solved for this bore, falling from just over `fastest`, and each film."""
    bearing = running.bearing
    solved = rough_curve(bearing.bore, bearing.length_ratio).solved
    speeds, films = running.speed * running.sommerfeld / solved.sommerfeld, solved.min_film * bearing.pad_clearance
    first = min(max(int((speeds > fastest).sum()) - 1, 0), len(speeds) - 2)
    return speeds[first:], _corrected(films[first:], speeds[first:], lambda speed: replace(running, speed=speed))


@dataclass(frozen=True)
class Position:
    """The journal's place by Gümbel."""

    number: float
    """φ."""
    eccentricity: float
    angle: float
    """β, from the horizontal."""
    min_film: float


def gumbel_position(running: Running) -> Position:
    """Return where Gümbel puts the journal."""
    bearing = running.bearing
    number = film.gumbel_number(bearing.relative_clearance**2 / running.effect, bearing.length_ratio)
    ratio = film.gumbel_film_ratio(number)
    return Position(number, 1 - ratio, float(film.locus_angle(1 - ratio)), ratio * bearing.radial_clearance)


def reynolds_positions(running: Running, speeds: Array) -> tuple[Array, Array]:
    """Return ε, and β from the horizontal, at these speeds."""
    bearing = running.bearing
    states = rough_curve(bearing.bore, bearing.length_ratio).at(running.sommerfeld * running.speed / speeds)
    return states.eccentricity, np.pi / 2 - states.attitude


def centre(eccentricity: Array | float, attitude: Array | float) -> tuple[Array, Array]:
    """Return the journal's centre, sideways and up, in clearances."""
    return eccentricity * np.sin(attitude), -eccentricity * np.cos(attitude)


@dataclass(frozen=True, eq=False)
class Shell:
    """One bearing in a full or a half shell, by Schiebel and by Reynolds."""

    min_film: float
    coefficient: float
    touching: bool
    light: bool
    """Whether the load is too light for Schiebel's friction."""
    reynolds: Prediction


def shell(running: Running, roughness: float, full: bool) -> Shell:
    """Return the bearing in a full or a half shell."""
    bearing = running.bearing.with_bore(Bore.of("full" if full else "partial"))
    ratio = book_film_ratio("schiebel", bearing, running.effect)
    factor = friction.LAWS["schiebel_full" if full else "schiebel"].factor(bearing.diameter, bearing.land_length)
    thinnest = ratio * bearing.radial_clearance
    return Shell(
        min_film=thinnest,
        coefficient=friction.coefficient(factor, running.effect),
        touching=thinnest < roughness,
        light=1 - ratio < friction.LEAST_ECCENTRICITY,
        reynolds=reynolds(replace(running, bearing=bearing), roughness),
    )


@dataclass(frozen=True, eq=False)
class Clearances:
    """Every author's radial clearance, and the film that it and its neighbours give."""

    advised: dict[str, float]
    advised_films: Array
    """By Reynolds, in the order of `advised`."""
    span: Array
    films: dict[str, Array]
    """Over `span`, by model."""

    @property
    def spread(self) -> float:
        """The greatest advised clearance over the least."""
        return max(self.advised.values()) / min(self.advised.values())

    @property
    def best(self) -> float | None:
        """The clearance of the thickest Reynolds film, unless that lies at an end of the span."""
        index = int(np.nan_to_num(self.films["reynolds"]).argmax())
        return float(self.span[index]) if 0 < index < len(self.span) - 1 else None


def clearances(running: Running) -> Clearances:
    """Return the authors' clearances for a bearing."""
    advised = {name: rule.clearance(running) for name, rule in clearance.RULES.items()}
    every = [*advised.values(), running.bearing.radial_clearance]
    span = np.geomspace(min(every) / 1.5, max(every) * 1.5, 110)
    return Clearances(
        advised,
        film_over_clearances("reynolds", running, np.array(list(advised.values()))),
        span,
        {model: film_over_clearances(model, running, span) for model in FILM_MODELS},
    )


def allowed_pressures(running: Running) -> dict[str, float]:
    """Return the pressure that the `clearance` allows, that `schiebel` does, and that `practice` did."""
    bearing, oil = running.bearing, (running.viscosity, running.speed)
    return {
        "clearance": clearance.pressure_for_clearance(
            *oil, bearing.diameter, bearing.land_length, bearing.radial_clearance
        ),
        "schiebel": clearance.schiebel_pressure(*oil, bearing.diameter, bearing.length_ratio),
        "practice": clearance.practical_pressure(*oil, bearing.diameter, bearing.length_ratio),
    }


def oiling_for(product: float) -> str | None:
    """Return the first of `clearance.PU_LIMITS` that covers this p·u, if any does."""
    return next((name for name, limit in clearance.PU_LIMITS.items() if product <= limit), None)


@dataclass(frozen=True)
class Size:
    """A journal at the pressure of turbine practice, (39b)."""

    load: float
    diameter: float
    length: float
    pressure: float
    surface_speed: float


def practical_size(running: Running, diameter: float) -> Size:
    """Return a journal of another diameter, at the same speed, oil and l/d."""
    ratio = running.bearing.length_ratio
    pressure = clearance.practical_pressure(running.viscosity, running.speed, diameter, ratio)
    load = pressure * diameter**2 * ratio * running.bearing.lands
    return Size(load, diameter, diameter * ratio, pressure, diameter * running.speed / 2)


def size_for(running: Running, load: float) -> Size:
    """Return the journal that turbine practice gives a load."""
    diameter = clearance.practical_diameter(
        running.viscosity, running.speed, load / running.bearing.lands, running.bearing.length_ratio
    )
    return practical_size(running, diameter)
