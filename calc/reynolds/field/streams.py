"""What flows through each cell of the temperature's grid, and the heat that is made in it, in the film's scales.

A cell of that grid is a few cells of the pressure's. Flows are over u·c·l, and powers over η·u²·l·r/c.
"""

from dataclasses import dataclass

import numpy as np

from calc.constants import Array
from calc.reynolds.cells import FACES
from calc.reynolds.field.layers import Layers
from calc.reynolds.film import Film

_PRANDTL_POWER = 1 / 3
"""Colburn's analogy: turbulence raises the heat transfer by the added shear times Pr to this power."""


@dataclass(frozen=True, eq=False)
class Streams:
    """Arrays are (pads, cells or their borders, points through the film)."""

    borders: Array
    """(pads, cells + 1): the angles."""
    along: Array
    """Over each border; below zero where the oil flows back."""
    sideways: Array
    """Out of each cell, to the edges."""
    heat: Array
    conductance: Array
    """(pads, cells): ∫dθ/H over the part of the gap that oil fills."""
    filled: Array
    """(pads, cells): that part."""
    cubes: Array
    """(pads, cells): ∫H³/η dθ, to which the flow from a ring groove is proportional."""
    drag: float
    """The power that the journal puts in."""
    bypass: float
    """Side flow from where the pressure forms again in a ruptured film. It is counted as coming from a groove."""


def _with_end_values(values: Array) -> Array:
    """Return values at the borders between cells, from those in the cells."""
    return np.concatenate([values[:, :1], (values[:, 1:] + values[:, :-1]) / 2, values[:, -1:]], axis=1)


def _grouped(values: Array, count: int) -> Array:
    grouped: Array = values.reshape(len(values), count, -1).sum(axis=2)
    return grouped


def _axial_work(film: Film) -> Array:
    """Return the power that flow towards the edges turns into heat, from each pressure point to the next."""
    cells, pressure = film.cells, film.inner_pressure
    at_points = np.zeros((len(pressure), pressure.shape[1] + 2))
    at_points[:, 1:-1] = (pressure * cells.leakage(cells.across, pressure)).sum(axis=2) / 12
    return (at_points[:, 1:] + at_points[:, :-1]) / 2


def streams(film: Film, layers: Layers, prandtl: float) -> Streams:
    """Return the streams of a solved film.

    The oil that passes a section is the least that a full film would pass at any section before it: what leaves at the
    sides never comes back. Where a full film would pass more, the gap is only partly filled.
    """
    cells, count = film.cells, layers.fluidity.shape[1]
    weights, step = cells.length.weights, film.rise.shape[1] // count
    gap = cells.mean(cells.gap[FACES])
    dragged = cells.mean(cells.drag * cells.gap[FACES])
    pressed = -(cells.along * film.rise) @ weights / 12
    passing = np.minimum.accumulate(dragged + pressed, axis=1)
    filled = np.minimum(np.maximum(passing - pressed, passing) / dragged, 1)

    total, sheared = (_with_end_values(each)[:, ::step, None] for each in (passing, filled * dragged))
    along = sheared * _with_end_values(layers.dragged) + (total - sheared) * _with_end_values(layers.pressed)
    leaving = np.maximum(along[:, -1], 0)
    along[:, -1] = leaving * total[:, -1] / leaving.sum(axis=1, keepdims=True)
    lost = total[:, :-1] - total[:, 1:]

    shear, pressure_drag = filled * cells.shear(), film.pressure_drag()
    work = (cells.along * film.rise**2) @ weights / 12 + _axial_work(film)
    # The stress is plain shear plus the pressure's gradient times y − ȳ. Its square has a mixed term that makes no heat
    # in all, but moves some across the film. Turbulence evens that out.
    turbulent = cells.mean(cells.shear_factor[FACES])
    mixed = _grouped(2 * filled * pressure_drag * gap / dragged / turbulent**2, count)[..., None]
    plain = layers.fluidity * layers.through.weights * layers.factors[..., :1]
    bowed = plain * layers.from_neutral**2
    heat = _grouped(shear, count)[..., None] * plain + mixed * plain * layers.from_neutral
    heat += _grouped(work, count)[..., None] * bowed / bowed.sum(axis=2, keepdims=True)

    spans = np.diff(film.angles, axis=1)
    mixing = 1 + (turbulent - 1) * prandtl**_PRANDTL_POWER
    borders = film.angles[:, ::step]
    cubes = np.pad(cells.mean(cells.across), ((0, 0), (1, 0))) * film.length_ratio**2
    return Streams(
        borders,
        along,
        sideways=lost * layers.pressed,
        heat=heat,
        conductance=_grouped(filled * mixing * spans * cells.mean(1 / cells.gap[FACES]), count),
        filled=_grouped(filled * spans, count) / np.diff(borders, axis=1),
        cubes=_grouped(cubes, count),
        drag=float(shear.sum() + pressure_drag.sum()),
        bypass=max(film.side_flow - float(lost.sum()), 0.0),
    )
