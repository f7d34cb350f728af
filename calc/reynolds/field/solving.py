"""The iteration between the pressure, the temperatures and the running clearance.

It starts cold, where the film is thickest. Each pass finds the journal's position for the present viscosities, and then
the temperatures for that film. Anderson's method mixes the last few passes into the next guess.
"""

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from calc.constants import Array
from calc.errors import FilmTooThin, NoSolution, Seizure
from calc.reynolds.duty import Duty
from calc.reynolds.feed import feed_flow, groove_gaps
from calc.reynolds.field.bush import Bush, Modes
from calc.reynolds.field.energy import Network, Temperatures, solve_energy
from calc.reynolds.field.iteration import Anderson, stiffening
from calc.reynolds.field.layers import Layers, thickness
from calc.reynolds.field.result import TemperatureField
from calc.reynolds.field.streams import Streams, grouped, journal_strips, streams
from calc.reynolds.film import Film, default_grid, solve_film
from calc.reynolds.grid import Grid
from calc.reynolds.position import MIN_SOMMERFELD, ONE_AT_A_TIME, at_load
from calc.reynolds.thermal import HOTTEST, RUNS_AWAY, THINS_AWAY

_MAX_PASSES = 40
_MAX_RETREATS = 5
_FIRST_RISE = 5.0
_SHORTEST_GROOVE = 0.5
"""A shorter groove, like a hole, presses its oil out close by, and carries no load."""
_CENTRED = 0.05
"""Nearer the centre than this, a full bore's feed stays a quarter turn from the load."""


@dataclass(frozen=True)
class Settings:
    """The resolution, and the one assumption, that the validation is run with."""

    degree: int = 7
    """Of the polynomial through the film."""
    merged: int = 4
    """How many of the pressure's cells make one of the temperature's."""
    tolerance: float = 0.02
    """In K."""
    grid: Grid | None = None
    carry_over: float = 1.0
    """All the hot oil is taken to cross each groove, which is the safe side. Less shows how much that matters."""


@dataclass(frozen=True, eq=False)
class _Guess:
    """All that one pass hands to the next."""

    film: Array
    mean: float
    bush: float
    feed_attitude: float

    def flat(self) -> Array:
        """Return it as one vector, with the angle in tenths of a radian, which weigh about as much as a K."""
        return np.concatenate([self.film.ravel(), [self.mean, self.bush, 10 * self.feed_attitude]])

    def like(self, flat: Array) -> "_Guess":
        """Return a guess of this shape from such a vector."""
        mean, bush, attitude = flat[-3:].tolist()
        return _Guess(flat[:-3].reshape(self.film.shape), mean, bush, attitude / 10)


@dataclass(frozen=True, eq=False)
class _Pass:
    """One film, and the temperatures that it would have."""

    guess: _Guess
    duty: Duty
    viscosity: float
    film: Film
    streams: Streams
    modes: Modes
    temperatures: Temperatures
    straight_out: float
    """The flow that supply pressure drives out without passing through the film, in m³/s for one land."""

    def next_guess(self) -> _Guess:
        """Return what this pass would hand on by itself."""
        solved, heat = self.temperatures, self.streams.heat
        place = cmath.rect(self.film.eccentricity, self.film.attitude) + 1j * max(_CENTRED - self.film.eccentricity, 0)
        return _Guess(
            solved.film,
            float((solved.film * heat).sum() / heat.sum()),
            self.modes.mean_temperature(solved.means, solved.into_bush),
            min(abs(cmath.phase(place)), math.pi / 2) if self.duty.bore.kind == "full" else 0.0,
        )


@dataclass(frozen=True, eq=False)
class _Problem:
    """A bearing whose field is sought."""

    duty: Duty
    bush: Bush
    conductivity: float
    settings: Settings

    @property
    def grid(self) -> Grid:
        duty = self.duty
        return self.settings.grid or default_grid(duty.bore, duty.length_ratio, duty.conditions(1.0))

    @property
    def presses_film(self) -> bool:
        """Whether the supply pressure reaches into the film.
        An arc that is open on top cannot hold it, and tilting pads have it on all sides.
        """
        feed, bore = self.duty.feed, self.duty.bore
        return feed.kind == "axial-groove" and feed.share > _SHORTEST_GROOVE and not (bore.is_open or bore.tilts)

    def one_pass(self, guess: _Guess, near: Film | None, tolerance: float) -> _Pass:
        """Find the journal's position for a guess, and then the temperatures for that film."""
        duty = self.duty.warmed(float(guess.film[0, 0, -1]), guess.bush)
        viscosity, local = float(duty.viscosity(guess.mean)), duty.viscosity(guess.film)
        layers = Layers.of(thickness(self.settings.degree), viscosity / local)
        conditions = replace(
            duty.conditions(viscosity),
            viscosities=layers.viscosities(2 * self.grid.along + 1),
            supply=duty.supply_pressure / duty.pressure_scale(viscosity) if self.presses_film else 0.0,
            groove=duty.feed.share,
            feed_attitude=guess.feed_attitude,
        )
        load = max(duty.sommerfeld(viscosity), MIN_SOMMERFELD)
        film = at_load(duty.bore, duty.length_ratio, load, self.grid, conditions, near, tolerance)
        prandtl = viscosity * duty.heat_capacity / (duty.density or 1.0) / self.conductivity
        flows = streams(journal_strips(film), layers, prandtl)

        length, surface = 2 * duty.radius * duty.length_ratio, duty.speed * duty.radius
        capacity = duty.heat_capacity * surface * duty.pad_clearance * length
        heat = flows.heat * viscosity * surface**2 * length * duty.radius / duty.pad_clearance
        pressed = duty.supply_pressure * duty.pad_clearance**3 / duty.feed.lands
        straight_out, fed = self._straight_out(film, pressed, viscosity), np.zeros_like(heat)
        # Where pressure forms again in a ruptured film, its side flow has no stream to come from but a groove's.
        passing = duty.heat_capacity * straight_out + capacity * max(film.side_flow - flows.sideways.sum(), 0.0)
        drawn_in = capacity * flows.along[:, 0].sum(axis=1)
        if duty.feed.kind == "ring-groove":  # its oil warms as it crosses the land, so it leaves at twice the mean rise
            cubes = grouped(film.cells.across_cells(), heat.shape[1])
            crossing = cubes[..., None] * layers.pressed * pressed * duty.length_ratio / (12 * viscosity)
            straight_out, fed = float(crossing.sum()), 2 * duty.heat_capacity * crossing

        rise = max(abs(float(guess.film[..., 0].mean()) - duty.ambient_temperature), 1.0)
        housing = float(duty.housing(rise)) / rise / duty.feed.lands
        modes = Modes.of(self.bush, duty.radius, length, flows.borders, duty.bore.tilts, housing)
        network = Network(
            layers.through,
            along=capacity * flows.along,
            sideways=capacity * flows.sideways,
            heat=heat,
            conductance=flows.conductance * self.conductivity * length * duty.radius / duty.pad_clearance,
            fed=fed,
            stiffening=stiffening(heat, duty.viscosity, guess.mean),
            guess=guess.film,
            # A groove that is flushed with more than its pad draws in only lets the rest pass by.
            flushing=drawn_in * min(passing / drawn_in.sum(), 1.0),
            bush=modes.resistance(),
            housing=housing,
            ambient_temperature=duty.ambient_temperature,
            supply_temperature=duty.base_temperature if duty.cooling == "oil" else None,
            renewed=duty.feed.kind != "ring-groove",
            carry_over=self.settings.carry_over,
        )
        return _Pass(guess, duty, viscosity, film, flows, modes, solve_energy(network), straight_out)

    def _straight_out(self, film: Film, pressed: float, viscosity: float) -> float:
        """Return the flow from a hole or over a groove's end lands, where the oil is as it was supplied."""
        duty, feed = self.duty, self.duty.feed
        if not pressed or feed.kind == "ring-groove":
            return 0.0
        if not self.presses_film:
            return feed_flow(film, feed) * pressed / viscosity
        cubes = sum(float(gap) ** 3 for gap in groove_gaps(film.bore, film.eccentricity, film.attitude))
        cool = float(duty.viscosity(duty.base_temperature)) if duty.cooling == "oil" else viscosity
        return feed.end_lands(film.bore, duty.length_ratio) * cubes / 12 * pressed / cool


def solve_field(duty: Duty, bush: Bush, conductivity: float, settings: Settings | None = None) -> TemperatureField:
    """Return the field of a bearing whose oil has this conductivity, or raise `NoSolution` with the reason."""
    problem = _Problem(duty, bush, conductivity, settings or Settings())
    shape = len(duty.bore.centres), problem.grid.along // problem.settings.merged, problem.settings.degree + 1
    start = duty.base_temperature + _FIRST_RISE
    guess = _Guess(np.full(shape, start), start, start, math.pi / 3 if duty.bore.kind == "full" else 0.0)
    coolest = min(duty.base_temperature, duty.ambient_temperature) - 5
    last, miss, retreats, mixer = None, math.inf, 0, Anderson()
    for _ in range(_MAX_PASSES):
        try:
            with ONE_AT_A_TIME:
                last = problem.one_pass(guess, last.film if last else None, min(max(2e-3 * miss, 1e-5), 0.03))
        except (FilmTooThin, Seizure) as failure:
            retreats += 1
            if last is None:
                raise
            if retreats > _MAX_RETREATS:
                raise (NoSolution(THINS_AWAY) if type(failure) is FilmTooThin else failure) from None
            guess, mixer = guess.like((guess.flat() + last.guess.flat()) / 2), Anderson()
            continue
        found = last.next_guess()
        miss = float(np.abs(found.flat() - guess.flat()).max())
        if not math.isfinite(miss):
            break
        if guess.mean > HOTTEST and found.mean > HOTTEST:
            raise NoSolution(RUNS_AWAY)
        # A small rise must be found to as many digits as a great one, or its heat would not balance.
        if miss < problem.settings.tolerance * min(max(abs(guess.mean - duty.base_temperature) / 10, 0.01), 1):
            return _result(problem, last)
        guess = guess.like(mixer.next_guess(guess.flat(), found.flat()))
        guess = replace(guess, film=np.clip(guess.film, coolest, 2 * HOTTEST), mean=max(guess.mean, coolest))
    raise NoSolution("The temperature field did not settle. The one-temperature film may still give an answer.")


def _result(problem: _Problem, last: _Pass) -> TemperatureField:
    duty, film, lands = last.duty, last.film, last.duty.feed.lands
    surface = duty.speed * duty.radius
    flow = surface * duty.pad_clearance * duty.area / (2 * duty.radius)
    power = last.viscosity * surface**2 * duty.area / 2 / duty.pad_clearance
    unpressed = film
    if film.conditions.supply:
        position = film.bore, film.length_ratio, film.eccentricity, film.attitude
        unpressed = solve_film(*position, problem.grid, film.ruptured, replace(film.conditions, supply=0.0), film.tilts)
    return TemperatureField(
        duty,
        film,
        last.guess.mean,
        last.streams,
        last.modes,
        last.temperatures,
        levels=thickness(problem.settings.degree).points,
        friction_power=last.streams.drag * power,
        pump_power=film.pump_work * power,
        inlet_flow=film.inlet_flow * flow,
        side_flow=unpressed.side_flow * flow / lands,  # a land's inner edge drains into the ring groove
        feed_flow=max(film.side_flow - unpressed.side_flow, 0.0) * flow + last.straight_out * lands,
    )
