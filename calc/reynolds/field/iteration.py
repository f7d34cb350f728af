"""What steadies and speeds the passes between a film and its temperatures."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from calc.constants import Array

_MEMORY = 6
_GREATEST_STEP = 40.0
"""In K, of any temperature in one pass."""
_STEADYING = 0.6
"""The share of the oil's thinning that each pass allows for in advance."""


def stiffening(heat: Array, viscosity: Callable[[Any], Any], temperature: float) -> Array:
    """Return `Network.stiffening` for a film near this temperature."""
    thinning = math.log(viscosity(temperature) / viscosity(temperature + 1))
    return _STEADYING * max(thinning, 0.0) * np.maximum(heat, 0)


class Anderson:
    """Anderson's method: the next guess is the mixture of the last few that would miss by least."""

    def __init__(self) -> None:
        self._guesses: list[Array] = []
        self._misses: list[Array] = []

    def next_guess(self, guess: Array, found: Array) -> Array:
        """Return the next guess. A step that turns against the last miss is not trusted."""
        miss = step = found - guess
        self._guesses, self._misses = [*self._guesses, guess][-_MEMORY:], [*self._misses, miss][-_MEMORY:]
        if len(self._misses) > 1:
            moves, changes = np.diff(self._guesses, axis=0), np.diff(self._misses, axis=0)
            shares = np.linalg.lstsq(changes @ changes.T, changes @ miss, rcond=1e-10)[0]
            step = miss - shares @ (moves + changes)
            step = step if step @ miss > 0 else miss / 2
        following: Array = guess + step / max(np.abs(step).max() / _GREATEST_STEP, 1)
        return following
