"""A worked problem: its task, its steps, and each answer as printed and as recomputed."""

from collections.abc import Callable
from dataclasses import dataclass

from calc.data import load
from calc.working import Working


@dataclass(frozen=True)
class Answer:
    """One number, in the source's unit. `note` explains any difference from the printed one."""

    quantity: str
    unit: str
    printed: float | None
    computed: float
    note: str = ""

    @property
    def deviation(self) -> float | None:
        """Printed over computed, less one."""
        return None if self.printed is None else self.printed / self.computed - 1

    @property
    def is_off(self) -> bool:
        """Whether the printed value misses by more than the 2 % that rounding explains."""
        return abs(self.deviation or 0.0) > 0.02


class Solution(Working):
    """Working that also collects answers."""

    def __init__(self, **values: float) -> None:
        super().__init__(**values)
        self.answers: list[Answer] = []

    def answer(
        self, quantity: str, computed: float, unit: str = "", printed: float | None = None, note: str = ""
    ) -> float:
        """Record an answer without a step, and return it."""
        self.answers.append(Answer(quantity, unit, printed, float(computed), note))
        return float(computed)

    def solve(
        self,
        quantity: str,
        equation: str,
        computed: float,
        unit: str = "",
        printed: float | None = None,
        note: str = "",
    ) -> float:
        """Record a step whose result is an answer, and return it."""
        self.add(quantity, equation, computed, unit)
        return self.answer(quantity, computed, unit, printed, note)


@dataclass(frozen=True)
class Problem:
    """A problem of the sources. `solve` recomputes it with the functions that the pages use."""

    key: str
    title: str
    task: str
    solve: Callable[[], Solution]
    errata: tuple[str, ...] = ()
    conclusion: str = ""


def problem(key: str, solve: Callable[[], Solution]) -> Problem:
    """Return a problem, with its words from `calc/data/problems.toml`."""
    words = load("problems.toml")[key]
    return Problem(key, words["title"], words["task"], solve, tuple(words.get("errata", ())), words["conclusion"])
