"""Exercises with numbers drawn from a seed, and the classic slips that explain a wrong answer."""

import math
import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace as Numbers

from calc import (
    ball_pivot,
    collar,
    critical,
    film,
    fits,
    friction,
    heat,
    limits,
    machines,
    michell,
    mixed,
    ropes,
    strength,
    viscosity,
)
from calc.assumptions import STEEL_EXPANSION
from calc.case import Bearing, Running
from calc.constants import AT, GRAVITY, KGF, MM, RPM, UM
from calc.construction import ShimmedBore
from calc.data import load
from calc.reynolds.bores import Bore
from calc.reynolds.expansion import Expansion
from calc.rotor import Rotor
from calc.wedge import Wedge
from calc.working import Working

TOLERANCE = 0.02
SEEDS = 1_000_000


@dataclass(frozen=True)
class Given:
    """A number in a task: the kind of quantity, and the SI values that it is drawn from."""

    kind: str
    choices: Sequence[float]


def _given(kind: str, unit: float, *choices: float) -> Given:
    return Given(kind, [choice * unit for choice in choices])


GIVENS = {
    "d": _given("length", MM, 90, 95, 100, 110, 120),
    "l": _given("length", MM, 80, 85, 90, 100, 110),
    "s": _given("clearance", MM, 0.18, 0.19, 0.2),
    "ω": _given("speed", RPM, 900, 960, 1000, 1100, 1200),
    "P": _given("force", 1e3, 14, 15, 16, 17, 18),
    "η": _given("viscosity", 1e-3, 17, 18, 19, 20, 22),
    "δ": _given("film", UM, 5, 6, 8, 10, 12),
    "σ": _given("stress", 1e6, 30, 35, 40, 45, 50, 60),
    "μ": _given("number", 1, 0.08, 0.1, 0.12, 0.15),
    "E": _given("number", 1, 3.5, 4.5, 6, 7.2, 9, 12, 15, 20),
    "Δt": _given("rise", 1, 8, 10, 12, 15, 20),
    "N": _given("power", 1e3, 2, 3.5, 5, 8, 12, 20),
    "x": _given("number", 1, 1.03, 1.04, 1.05, 1.06, 1.08, 1.1),
    "i": _given("number", 1, 6, 8, 10),
    "a": _given("length", MM, 40, 45, 50, 55),
    "φ": _given("angle", math.pi / 180, 45, 60, 75, 90),
    "u": _given("surface_speed", 1, 2, 3, 4, 5, 6, 8, 10),
    "K": _given("number", 1, 1.5, 2, 2.5, 3),
    "h": _given("film", UM, 20, 25, 30, 40, 50),
    "b": _given("clearance", MM, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8),
    "t": _given("clearance", MM, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45),
    "m": _given("clearance", MM, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11),
    "α": _given("angle", math.pi / 180, 10, 15, 20, 25, 30, 40),
    "w": _given("rise", 1, 25, 30, 35, 40, 45, 50, 55, 60),
    "v": _given("number", 1, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75),
    "k": _given("speed", RPM, *range(1200, 4300, 100)),
    "y": _given("film", UM, 16, 18, 22, 24, 28, 32, 36, 45),
    "Q": _given("flow", 1e-3 / 60, 2, 2.5, 3, 4),
    "ε": _given("number", 1, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85),
}


@dataclass(frozen=True)
class Exercise:
    """A kind of task. Its text names the numbers that it gives, in braces."""

    title: str
    text: str
    kind: str
    """The kind of quantity that is asked for."""
    equation: str
    solve: Callable[[Numbers], float]
    unit: str = ""
    """The SI unit of the answer."""
    chapter: str = ""
    """The address of the page that teaches it."""


def _running(n: Numbers) -> Running:
    return Running(Bearing(n.d, n.l, n.s / 2), n.ω, n.P, n.η)


def _coefficient(factor: Callable[[float, float], float]) -> Callable[[Numbers], float]:
    return lambda n: friction.coefficient(factor(n.d, n.l), n.η * n.ω * n.l * n.d / n.P)


def _schiebel_power(n: Numbers) -> float:
    return heat.friction_power(_coefficient(friction.schiebel_factor)(n), n.P, n.ω * n.d / 2)


def _lift_off(n: Numbers) -> float:
    return mixed.lift_off_speed(Running(Bearing(n.d, n.l, n.s / 2), 1.0, n.P, n.η), n.δ)


_SOLVERS: dict[str, Callable[[Numbers], float]] = {
    "engler": lambda n: viscosity.from_engler(n.E, 900),
    "sommerfeld": lambda n: _running(n).sommerfeld,
    "gumbel-friction": _coefficient(friction.gumbel_factor),
    "schiebel-power": _schiebel_power,
    "upper-shell": lambda n: friction.upper_shell_drag(_running(n).effect, n.s / n.d),
    "film": lambda n: film.gumbel_pressure(n.η, n.ω, n.d, n.l, n.s / 2, 1.0) / _running(n).pressure,
    "lift-off": _lift_off,
    "strength": lambda n: strength.least_diameter(n.P, 1.0, n.σ),
    "oil-flow": lambda n: heat.cooling_flow(n.N, n.Δt, 900, 1675),
    "critical": lambda n: critical.critical_speed(n.s / 2),
    "collar": lambda n: collar.Collars(n.d, 1.4 * n.d, n.i).pressure(n.P),
    "michell": lambda n: michell.schiebel_film(michell.Pads(n.i, 0.2, n.a, n.l), n.η, n.ω, n.P),
    "ball": lambda n: ball_pivot.friction_moment(n.P, n.d / 2, n.μ, ball_pivot.weisbach_ratio(n.φ)),
    "tackle": lambda n: n.P * ropes.source_tackle(n.x, 3).pull,
    "wedge": lambda n: Wedge(n.l, n.h, n.K, n.u, n.η).peak_pressure,
    "finish": lambda n: fits.theoretical_clearance(n.m, n.δ),
    "film-limit": lambda n: float(limits.film_limit(Running(Bearing(n.d, n.l, n.s / 2), n.ω, 1.0, n.η), n.ω, n.h)),
    "shims": lambda n: ShimmedBore(0.1, 0.1 + n.b, n.t).preload,
    "pu": lambda n: n.P / (n.l * n.d) * n.ω * n.d / 2,
    "petroff": lambda n: friction.petroff(_running(n).effect, n.s / n.d),
    "two-films": lambda n: film.schiebel_sommerfeld(n.ε, n.l / n.d, False) / film.gumbel_sommerfeld(n.ε, n.l / n.d),
    "least-viscosity": lambda n: _lift_off(Numbers(**vars(n), η=1.0)) / n.ω,
    "clearance": lambda n: n.d * math.sqrt(1.04 * n.l / (n.d + n.l) * n.η * n.ω * n.l * n.d / n.P / (1 - n.ε)),
    "slope": lambda n: machines.incline(n.P, n.α, n.μ, 1.0).force,
    "expansion": lambda n: -Expansion(0.0, 0.0, STEEL_EXPANSION).growth(n.d / 2, n.w, 0.0),
    "pad-clearance": lambda n: Bearing(0.1, 0.1, n.s / 2, Bore.of("tilting-pad", None, n.v, 5)).pad_clearance,
    "shaft-spring": lambda n: n.P * Rotor(n.P / GRAVITY, n.k).compliance,
    "edge": lambda n: 2 * n.y / n.l,
    "pad-rise": lambda n: n.N / n.i / (900 * 1675 * n.Q),
}
EXERCISES = {key: Exercise(solve=_SOLVERS[key], **words) for key, words in load("exercises.toml").items()}

_SLIPS = (
    ("s", 2.0, "You took the diametral clearance for the radial one. The radial clearance is half of it."),
    ("s", 0.5, "You halved the clearance once too often: ψ is the diametral clearance over the diameter."),
    ("ω", 1 / RPM, "You put in rpm where the formula needs rad/s: ω = πn/30."),
    ("ω", 1 / math.tau, "You put in revolutions a second where the formula needs rad/s."),
    ("P", 1 / KGF, "You put in the load in kgf beside SI units: 1 kgf is 9.807 N."),
    ("P", KGF, "You multiplied the load by 9.807, as if newtons were kgf."),
    ("η", 1 / KGF, "You put in the viscosity in kgf·s/m² beside SI units."),
)
_ANSWER_SLIPS = {
    "speed": (
        (RPM, "That is the number in rad/s, written as rpm."),
        (1 / RPM, "That is the number in rpm, written as rad/s."),
    ),
    "viscosity": ((1 / KGF, "That is the number in kgf·s/m², written as Pa·s."),),
    "pressure": ((1e6 / AT, "That is the number in kgf/cm², written as MPa."),),
}


@dataclass(frozen=True)
class Task:
    """An exercise with its numbers, in SI."""

    exercise: Exercise
    numbers: Mapping[str, float]

    @property
    def answer(self) -> float:
        """The right answer."""
        return self.exercise.solve(Numbers(**self.numbers))

    def working(self) -> Working:
        """Return the solution."""
        working = Working(**self.numbers)
        working.add(self.exercise.title, self.exercise.equation, self.answer, self.exercise.unit)
        return working

    def slips(self) -> list[tuple[float, str]]:
        """Return the wrong answers that the classic slips give, each with its explanation."""
        found = [(self.answer * factor, why) for factor, why in _ANSWER_SLIPS.get(self.exercise.kind, ())]
        if self.exercise.equation.startswith("So "):
            found.append((1 / (math.tau * self.answer), "That is the American S. The ISO number is So = 1/(2πS)."))
        for symbol, factor, why in _SLIPS:
            if symbol in self.numbers:
                slipped = {**self.numbers, symbol: self.numbers[symbol] * factor}
                found.append((self.exercise.solve(Numbers(**slipped)), why))
        return [(value, why) for value, why in found if abs(value / self.answer - 1) > 2 * TOLERANCE]

    def mark(self, given: float) -> tuple[bool, list[str]]:
        """Return whether an answer is right to 2 %, and each slip that would explain a wrong one."""
        if abs(given / self.answer - 1) <= TOLERANCE:
            return True, []
        slips = sorted((abs(given / value - 1), why) for value, why in self.slips())
        return False, [why for distance, why in slips if distance <= TOLERANCE]


_LONG_LISTS = {
    "engler": ("E", [(25 + 3 * step) / 10 for step in range(211)]),
    "critical": ("s", [(60 + 2 * step) / 1000 * MM for step in range(211)]),
}
"""A task of one number walks through a long list of its own, so that no sheet repeats it."""


def sheet(key: str, first: int, count: int, first_draw: bool = False) -> dict[int, Task]:
    """Return distinct tasks by their seeds, from `first` on; fewer than `count` only if the kind has no more."""
    found: dict[tuple[float, ...], tuple[int, Task]] = {}
    for seed in range(first, first + 20 * count + 200):
        drawn = task(key, seed % SEEDS, first_draw)
        found.setdefault(tuple(drawn.numbers.values()), (seed % SEEDS, drawn))
        if len(found) == count:
            break
    return dict(found.values())


def task(key: str, seed: int, first_draw: bool = False) -> Task:
    """Return the task that this kind and seed give, on any machine.

    Links depend on the draw. `first_draw` is that of the links which name no draw.
    """
    exercise = EXERCISES[key]
    if key in _LONG_LISTS and not first_draw:
        symbol, values = _LONG_LISTS[key]
        return Task(
            exercise, {symbol: values[seed * 80 % len(values)]}
        )  # the length is a prime, so every stride visits all
    numbers = {}
    for symbol, given in GIVENS.items():
        if "{" + symbol + "}" in exercise.text:
            draw = random.Random(f"{key} {seed} {symbol}").random()
            numbers[symbol] = given.choices[int(draw * len(given.choices))]
    return Task(exercise, numbers)
