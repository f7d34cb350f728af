"""One bearing and its rotor over a range of speed, at a fixed load and viscosity: the onset of whirl, and vibration."""

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np
import scipy

from calc import rotor as jeffcott
from calc.case import Running
from calc.constants import Array
from calc.errors import NoSolution
from calc.models import FilmDetail, Prediction, from_film, reynolds
from calc.reynolds.dynamics import threshold
from calc.reynolds.film import Film, default_grid
from calc.reynolds.position import MIN_SOMMERFELD, at_load
from calc.rotor import Mode, Rotor

_SCAN_STEP = 1.5
_SCAN_STEPS = 16
_SAMPLES = 8
SEPARATION = 0.15
"""A resonance counts as close within this share of the running speed."""
SHARP = math.pi / 2.5
"""The decrement under which a resonance magnifies an unbalance 2.5 times or more."""


@dataclass(frozen=True)
class Onset:
    """The speed from which a rotor whirls, and the whirl's frequency over that speed."""

    speed: float
    whirl_ratio: float


def mass_number(running: Running, rotor_mass: float) -> float:
    """Return M = m·c·ω²/F, with the pad clearance. For a rotor's own weight, √M is ω√(c/g)."""
    return rotor_mass * running.bearing.pad_clearance * running.speed**2 / running.load


def rigid_limit(running: Running, detail: FilmDetail) -> tuple[float, float | None]:
    """Return the heaviest rigid rotor that a film steadies, and the frequency at which a heavier one whirls."""
    found, bearing = threshold(detail.film), running.bearing
    force = detail.film.sommerfeld * running.pressure_scale * bearing.area
    heaviest = found.mass * force / (bearing.pad_clearance * running.speed**2)
    return heaviest, found.whirl_ratio and found.whirl_ratio * running.speed


@dataclass(frozen=True, eq=False)
class OverSpeed:
    """One bearing at any speed. A solved field that comes with it keeps its temperatures and its supply pressure."""

    running: Running
    film: Film | None = None
    rough: bool = False
    """Whether about 1 % will do, as in a picture."""

    def at(self, speed: float) -> FilmDetail | None:
        """Return the film at a speed; None if there is none."""
        faster, bearing, near = replace(self.running, speed=speed), self.running.bearing, None
        conditions = faster.conditions
        if self.film and (held := self.film.conditions).viscosities:
            supply, near = held.supply * self.running.speed / speed, self.film
            conditions = replace(held, turbulence=conditions.turbulence, supply=supply)
        grid, tolerance = default_grid(bearing.bore, bearing.length_ratio, conditions), 1e-4
        if self.rough:
            grid, tolerance, conditions = grid.rough, 1e-3, conditions.for_rough_grid()
        load = max(faster.sommerfeld, MIN_SOMMERFELD)
        try:
            film = at_load(bearing.bore, bearing.length_ratio, load, grid, conditions, near, tolerance)
        except NoSolution:
            return None
        return from_film(faster, film, 0.0).detail


def onset(running: Running, rotor_mass: float, critical_speed: float | None = None) -> Onset | None:
    """Return the threshold nearest to the running speed, or None if there is none in the solver's range."""
    return threshold_speed(OverSpeed(running), Rotor(rotor_mass, critical_speed))


def threshold_speed(films: OverSpeed, rotor: Rotor) -> Onset | None:
    """Return the same for any films."""
    running = films.running
    if running.bearing.bore.tilts:
        return None

    @cache
    def at(log_speed: float) -> tuple[float, float]:
        """The share of the limit that is used, less 1, and the whirl ratio. With no film nothing whirls."""
        faster = replace(running, speed=math.exp(log_speed))
        if (detail := films.at(faster.speed)) is None:
            return -1.0, 0.0
        heaviest, frequency = rigid_limit(faster, detail)
        used = 1 / jeffcott.stability_margin(heaviest, frequency, rotor)
        return math.sqrt(min(used, 100)) - 1, (frequency or 0.0) / faster.speed

    here = math.log(running.speed)
    step = math.log(_SCAN_STEP) * (-1 if at(here)[0] > 0 else 1)
    for _ in range(_SCAN_STEPS):
        if at(here)[0] * at(here + step)[0] <= 0:
            found = scipy.optimize.brentq(lambda each: at(each)[0], here, here + step, xtol=5e-4)
            return Onset(math.exp(found), at(found)[1])
        here += step
    return None


def over_speeds(running: Running, speeds: Array, roughness: float) -> list[Prediction]:
    """Solve the film at each speed."""
    return [reynolds(replace(running, speed=float(speed)), roughness) for speed in speeds]


@dataclass(frozen=True, eq=False)
class RunUp:
    """A rotor at many speeds. The film is solved at a few of them, and interpolated between."""

    speeds: Array
    stiffness: Array
    damping: Array
    min_film: Array
    rotor: Rotor
    nearest: list[Film]
    pad_clearance: float

    @cached_property
    def modes(self) -> list[list[Mode]]:
        """The vibrations at each speed."""
        return [jeffcott.modes(k, b, self.rotor) for k, b in zip(self.stiffness, self.damping, strict=True)]

    @cached_property
    def _orbits(self) -> list[np.typing.NDArray[np.complex128]]:
        states = zip(self.stiffness, self.damping, self.speeds.tolist(), strict=True)
        return [jeffcott.journal_orbit(k, b, self.rotor, speed) for k, b, speed in states]

    @property
    def orbit_radius(self) -> Array:
        """Of the journal, under the unbalance."""
        return np.array([jeffcott.orbit_radius(orbit) for orbit in self._orbits])

    @property
    def film_taken(self) -> Array:
        """The share of the film that this orbit takes up."""
        pairs = zip(self._orbits, self.nearest, strict=True)
        shares = [jeffcott.film_taken(orbit, each, self.pad_clearance) * each.min_film for orbit, each in pairs]
        return np.array(shares) * self.pad_clearance / self.min_film


def run_up(over: OverSpeed, rotor: Rotor, lowest: float, highest: float, count: int = 160) -> RunUp | None:
    """Return the rotor between two speeds, as far as there is a film; None if there is too little of that."""
    samples = np.geomspace(lowest, highest, _SAMPLES).tolist()
    details = {speed: detail for speed in samples if (detail := over.at(speed))}
    if len(details) < 3:
        return None
    known, films = np.log(list(details)), list(details.values())
    speeds = np.geomspace(min(details), max(details), count)
    if rotor.critical_speed and speeds[0] < rotor.critical_speed < speeds[-1] * 1.25:  # a stiff film makes a sharp peak
        close = rotor.critical_speed * (1 - np.geomspace(1e-3, 0.2, count // 3))
        speeds = np.unique(np.r_[speeds, close[(close > speeds[0]) & (close < speeds[-1])]])

    def between(values: list[Array] | list[float]) -> Array:
        found: Array = scipy.interpolate.pchip_interpolate(known, np.array(values), np.log(speeds))
        return found

    gap = over.running.bearing.pad_clearance
    return RunUp(
        speeds,
        stiffness=between([each.stiffness for each in films]),
        damping=between([each.damping * speed for speed, each in details.items()]) / speeds[:, None, None],
        min_film=between([each.film.min_film * gap for each in films]),
        rotor=rotor,
        nearest=[films[index].film for index in np.abs(np.log(speeds)[:, None] - known).argmin(axis=1)],
        pad_clearance=gap,
    )


@dataclass(frozen=True)
class Vibration:
    """What a rotor does on a running bearing, where its critical speed or its unbalance is known."""

    rotor: Rotor
    least_damped: Mode | None
    onset: Onset | None
    orbit_radius: float
    film_taken: float
    worst_speed: float | None
    """Where the orbit takes most of the film on the way up to speed; None without an unbalance."""
    worst_film_taken: float
    resonance: Mode | None = None
    """A sharp one that lies close to the running speed."""


def vibration(running: Running, detail: FilmDetail, rotor: Rotor, rough: bool = False) -> Vibration:
    """Return the rotor's stability and its answer to unbalance."""
    orbit = jeffcott.journal_orbit(detail.stiffness, detail.damping, rotor, running.speed)
    taken = jeffcott.film_taken(orbit, detail.film, running.bearing.pad_clearance)
    worst_speed, worst, films = None, taken, OverSpeed(running, detail.film, rough)
    modes = jeffcott.modes(detail.stiffness, detail.damping, rotor)
    close = (mode for mode in modes if abs(mode.frequency / running.speed - 1) < SEPARATION)
    if rotor.unbalance:
        worst_speed, lowest = running.speed, min(running.speed, rotor.critical_speed or running.speed) / 5
        if (way := run_up(films, rotor, lowest, running.speed)) and (shares := way.film_taken[:-1]).max() > 1.1 * taken:
            worst_speed, worst = float(way.speeds[shares.argmax()]), float(shares.max())
    return Vibration(
        rotor,
        next(iter(modes), None),
        threshold_speed(films, rotor),
        jeffcott.orbit_radius(orbit),
        taken,
        worst_speed,
        worst,
        next((mode for mode in close if 0 < mode.log_decrement < SHARP), None),
    )
