"""A ring of thrust pads under its load: tilting and perhaps crowned, or fixed with a taper, and heated by its own film.

The temperature varies along the pad and through the film, and is a mean across the pad's width. The pad conducts, but
loses no heat from its back. The collar has one temperature, and loses none either. A share of the oil that leaves one
pad enters the next, and supplied oil makes up the rest.

The viscosity varies along the pad only. Its change through the film would act against the wedge, and leave many a
rigid, flat pad with no balance at all. In a real pad, the dome that the same heat bends it into makes up for that.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy

from calc.constants import Array
from calc.errors import NoSolution
from calc.reynolds import pad
from calc.reynolds.conditions import Viscosities
from calc.reynolds.field.bush import Bush, Modes
from calc.reynolds.field.energy import Network, Temperatures, solve_energy
from calc.reynolds.field.iteration import Anderson, stiffening
from calc.reynolds.field.layers import Layers, thickness
from calc.reynolds.field.streams import Streams, streams
from calc.reynolds.thermal import HOTTEST, RUNS_AWAY

CARRY_OVER = 0.5
"""Assumed. Thrust pads stand in oil with open spaces between them, so much of the hot oil is thrown off the collar."""
PAD_THICKNESS = 0.25
"""Over the pad's length. The hot spot depends little on it."""
_THERMAL_CELLS = pad.CELLS // 2
_DEGREE = 7
_FIRST_RISE = 20.0
"""Along the pad, in K. A flat pad on a central pivot has no film without one."""
_MAX_PASSES = 50
_TOLERANCE = 0.01
_NO_BALANCE = "No tilt of the pads carries this load and balances them on their pivots."
_NO_WEDGE = (
    "A flat pad on a central pivot forms no wedge that carries this load. Real pads bend into a slight dome: give "
    "them a crown, of about half the film."
)
_TOO_CROWNED = "The crown is far higher than the film, so the load would rest on the middle of each pad alone."
_TOO_THIN = "The film is too thin: the pads cannot carry this load on oil alone."
_THINNEST = 1e-7
"""Over the pad's length."""


@dataclass(frozen=True)
class PadRing:
    """`count` sector pads, in m and radians. They tilt if they have a `pivot`, and are otherwise fixed."""

    count: int
    inner_radius: float
    outer_radius: float
    arc: float
    pivot: float | None = None
    """As a share of the arc from the inlet."""
    pivot_radius: float | None = None
    """Of a point; None is a radial edge."""
    crown: float = 0.0
    """By how much the middle of a spherical face stands above the middle of its inlet and outlet."""
    taper: float = 0.0
    """By how much a fixed pad's inlet lies deeper than its flat land."""
    land: float = 0.0
    """That land's share of the arc."""
    conductivity: float = 50.0

    @property
    def radius(self) -> float:
        """The mean one."""
        return (self.inner_radius + self.outer_radius) / 2

    @property
    def width(self) -> float:
        """Over the mean radius."""
        return (self.outer_radius - self.inner_radius) / self.radius

    @property
    def flat_and_central(self) -> bool:
        """Whether only the thinning of its oil can tilt it."""
        return self.pivot is not None and self.pivot < 0.52 and not self.crown

    def gap(self, min_film: float, pitch: float, roll: float) -> Array:
        """Return the film at `pad.places`, over its least. The tilts are what each adds over half the pad."""
        angles, radii = pad.places(self.arc, self.width)
        if self.pivot is None:
            ramp = np.maximum(1 - (angles / self.arc + 0.5) / (1 - self.land), 0)
            return 1 + np.outer(ramp, np.ones(len(radii))) * self.taper / min_film
        hinge, half = (self.pivot - 0.5) * self.arc, math.sin(self.arc / 2)
        ahead, outward = np.outer(np.sin(angles - hinge), radii), np.outer(np.cos(angles - hinge), radii)
        dome = (radii**2 + 1 - 2 * np.outer(np.cos(angles), radii)) / (2 - 2 * math.cos(self.arc / 2))
        shape: Array = dome * self.crown / min_film - pitch * ahead / half - roll * outward / (self.width / 2)
        return 1 + shape - shape.min()


@dataclass(frozen=True)
class Lubricant:
    """The oil, in SI and °C. With a `supply_temperature` it warms; otherwise it stays at `temperature`."""

    viscosity: Callable[[Any], Any]
    heat_capacity: float
    """Of a volume."""
    conductivity: float
    supply_temperature: float | None = None
    temperature: float = 0.0
    carry_over: float = CARRY_OVER


@dataclass(frozen=True, eq=False)
class PadHeat:
    """The temperatures of one pad, in °C."""

    shares: Array
    """Of the arc from the inlet."""
    face: Array
    oil: Array
    """The mean through the film."""
    inlet: float
    collar: float
    imbalance: float
    """The heat in the oil that leaves, over the loss, less 1."""


@dataclass(frozen=True, eq=False)
class LoadedRing:
    """The ring under its load, in SI."""

    thrust: pad.Thrust
    temperature: float
    """The film's mean, weighted by where its heat is made."""
    viscosity: float
    side_flow: float
    heat: PadHeat | None

    def fresh_flow(self, carry_over: float) -> float:
        """Return the supplied oil that the pads draw in, if this share of what leaves them goes round again."""
        return self.thrust.oil_flow - carry_over * (self.thrust.oil_flow - self.side_flow)


@dataclass(frozen=True)
class _Loading:
    """A ring, its speed and its load. A position is ln(thinnest film), and perhaps ln(pitch) and the roll."""

    ring: PadRing
    speed: float
    load: float

    def first_position(self, viscosity: float) -> Array:
        ring = self.ring
        capacity = 0.13 * ring.arc**2 * ring.width / (1 + (ring.arc / ring.width) ** 2)  # Schiebel's, roughly
        film = math.sqrt(ring.count * capacity * viscosity * self.speed * ring.radius**4 / self.load)
        if ring.pivot is None:
            return np.array([math.log(film)])
        pitch = 0.15 + 5 * (ring.pivot - 0.5) + 1.3 * min(ring.crown / film, 20)
        return np.array([math.log(film), math.log(pitch), 0.0][: 2 if ring.pivot_radius is None else 3])

    def film(self, position: Array, viscosities: Viscosities | None) -> pad.PadFilm:
        log_film, log_pitch, roll = np.clip([*position, 0.0, 0.0][:3], (-25, -12, -300), (0, 7, 300)).tolist()
        gap = self.ring.gap(math.exp(log_film), math.exp(log_pitch), roll)
        return pad.solve_gap(self.ring.arc, self.ring.width, gap, viscosities)

    def settle(self, start: Array, viscosity: float, viscosities: Viscosities | None) -> Array:
        """Return the position that carries the load with the moments in balance, by Newton's method."""
        ring = self.ring
        scale = math.log(ring.count * viscosity * self.speed * ring.radius**4 / self.load)

        def misses(position: Array) -> Array:
            try:
                film = self.film(position, viscosities)
            except NoSolution:  # no pressure at all
                return np.full(len(position), 1e3)
            radial = (film.centre[1] - (ring.pivot_radius or 0.0) / ring.radius) / ring.width
            found = [
                math.log(film.load) + scale - 2 * position[0],
                20 * (film.pivot - (ring.pivot or 0.0)),
                20 * radial,
            ]
            return np.array(found[: len(position)])

        found = scipy.optimize.root(misses, start, options={"factor": 0.05, "xtol": 1e-7, "diag": np.ones(len(start))})
        if np.abs(found.fun).max() > 1e-4:
            found = scipy.optimize.least_squares(misses, start, max_nfev=40)
        if found.x[0] < math.log(_THINNEST * ring.arc * ring.radius):
            raise NoSolution(_TOO_THIN)
        if np.abs(found.fun).max() > 1e-4:
            raise NoSolution(self._why_not(math.exp(min(found.x[0], 0))))
        position: Array = found.x
        return position

    def _why_not(self, min_film: float) -> str:
        ring = self.ring
        if ring.pivot is None:
            return _TOO_THIN
        if ring.crown > 5 * min_film:
            return _TOO_CROWNED
        return _NO_WEDGE if ring.pivot < 0.53 and ring.crown < min_film / 5 else _NO_BALANCE

    def thrust(self, film: pad.PadFilm, min_film: float, viscosity: float, torque: float) -> pad.Thrust:
        ring, radius = self.ring, self.ring.radius
        power = ring.count * torque * viscosity * self.speed**2 * radius**4 / min_film
        return pad.Thrust(
            film,
            self.load,
            min_film=min_film,
            pressure=film.pressure * viscosity * self.speed * (radius / min_film) ** 2,
            friction_power=power,
            friction_coefficient=power / (self.load * self.speed * radius),
            oil_flow=ring.count * film.inlet_flow * self.speed * radius**2 * min_film,
        )

    def temperatures(
        self, flows: Streams, guess: Array, min_film: float, mean: float, oil: Lubricant, supply: float
    ) -> Temperatures:
        ring, radius = self.ring, self.ring.radius
        capacity = oil.heat_capacity * self.speed * radius**2 * min_film
        heat = flows.heat * float(oil.viscosity(mean)) * self.speed**2 * radius**4 / min_film
        metal = Bush(radius * (1 + PAD_THICKNESS * ring.arc), ring.conductivity)
        modes = Modes.of(metal, radius, ring.width * radius, flows.borders, True, 0.0)
        network = Network(
            thickness(_DEGREE),
            along=capacity * flows.along,
            sideways=capacity * flows.sideways,
            heat=heat,
            conductance=flows.conductance * oil.conductivity * radius**2 / min_film,
            fed=np.zeros_like(heat),
            stiffening=stiffening(heat, oil.viscosity, mean),
            guess=guess,
            flushing=np.zeros(1),
            bush=modes.resistance(),
            housing=0.0,
            ambient_temperature=supply,
            supply_temperature=supply,
            renewed=True,
            carry_over=oil.carry_over,
        )
        return solve_energy(network)


def _side_flow(thrust: pad.Thrust) -> float:
    strips = thrust.film.strips
    return thrust.oil_flow * float(1 - (strips.dragged + strips.pressed).min() / thrust.film.inlet_flow)


def solve_ring(ring: PadRing, speed: float, load: float, oil: Lubricant) -> LoadedRing:
    """Return the ring under its load, or raise `NoSolution` with the reason."""
    loading = _Loading(ring, speed, load)
    if oil.supply_temperature is not None:
        return _warmed(loading, oil, oil.supply_temperature)
    if ring.pivot == 0.5 and not ring.crown and ring.pivot_radius is None:
        raise NoSolution(_NO_WEDGE)
    viscosity = float(oil.viscosity(oil.temperature))
    position = loading.settle(loading.first_position(viscosity), viscosity, None)
    film = loading.film(position, None)
    thrust = loading.thrust(film, math.exp(position[0]), viscosity, film.torque)
    return LoadedRing(thrust, oil.temperature, viscosity, _side_flow(thrust), None)


def _warmed(loading: _Loading, oil: Lubricant, supply: float) -> LoadedRing:
    through = thickness(_DEGREE)
    ramp = np.linspace(0.2, 1, _THERMAL_CELLS)[None, :, None] * (1 - through.points / 2)
    guess, mixer = supply + _FIRST_RISE * ramp, Anderson()
    mean = float(guess.mean())
    position = loading.first_position(float(oil.viscosity(mean)))
    for _ in range(_MAX_PASSES):
        viscosity = float(oil.viscosity(mean))
        fluidity = (viscosity / oil.viscosity(guess)) @ through.weights
        layers = Layers.of(through, fluidity[..., None] * np.ones(guess.shape))
        viscosities = layers.viscosities(2 * pad.CELLS + 1)
        position = loading.settle(position, viscosity, viscosities)
        film, min_film = loading.film(position, viscosities), math.exp(position[0])
        flows = streams(film.strips, layers, 1.0)
        solved = loading.temperatures(flows, guess, min_film, mean, oil, supply)
        found = float((solved.film * flows.heat).sum() / flows.heat.sum())
        if mean > HOTTEST and found > HOTTEST:
            raise NoSolution(_NO_WEDGE if loading.ring.flat_and_central else RUNS_AWAY)
        if max(np.abs(solved.film - guess).max(), abs(found - mean)) < _TOLERANCE * min((found - supply) / 10, 1):
            thrust = loading.thrust(film, min_film, viscosity, flows.drag)
            return LoadedRing(thrust, mean, viscosity, _side_flow(thrust), _heat(loading, thrust, flows, solved))
        mixed = mixer.next_guess(np.append(guess, mean), np.append(solved.film, found))
        # A flat pad's film lives on the rise along it, so no step may take more than half of that away.
        mixed = np.maximum(mixed, (np.append(guess, mean) + supply) / 2)
        guess, mean = mixed[:-1].reshape(guess.shape), float(mixed[-1])
    raise NoSolution("The temperatures on the pads did not settle.")


def _heat(loading: _Loading, thrust: pad.Thrust, flows: Streams, solved: Temperatures) -> PadHeat:
    carried = loading.ring.count * solved.into_oil
    return PadHeat(
        shares=(flows.borders[0, 1:] + flows.borders[0, :-1]) / 2 / loading.ring.arc + 0.5,
        face=solved.film[0, :, 0],
        oil=solved.film[0] @ thickness(_DEGREE).weights,
        inlet=float(solved.grooves[0]),
        collar=float(solved.film[0, 0, -1]),
        imbalance=carried / thrust.friction_power - 1,
    )
