"""What flows through each cell of the temperature's grid, and the heat that is made in it, in the film's scales.

A cell of that grid is a few cells of the pressure's. In a journal bearing, flows are over u·c·l and powers over
η·u²·l·r/c.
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
class Strips:
    """A film as if it were full, summed across its width. Arrays are (pads, cells of the pressure's grid)."""

    borders: Array
    """(pads, cells + 1): the angles."""
    dragged: Array
    pressed: Array
    """The flows that the moving face and the pressure's rise drive."""
    shear: Array
    pressure_drag: Array
    """The power that plain shear and that rise take from the moving face."""
    work: Array
    """The heat made by the flow that pressure drives."""
    conductance: Array
    """Area over thickness."""
    turbulent: Array
    """The factor on the shear."""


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
    """(pads, cells): over the part of the gap that oil fills."""
    filled: Array
    """(pads, cells): that part."""
    drag: float
    """The power that the moving face puts in."""


def _with_end_values(values: Array) -> Array:
    """Return values at the borders between cells, from those in the cells."""
    return np.concatenate([values[:, :1], (values[:, 1:] + values[:, :-1]) / 2, values[:, -1:]], axis=1)


def grouped(values: Array, count: int) -> Array:
    """Return the sums over `count` even groups of each pad's cells."""
    sums: Array = values.reshape(len(values), count, -1).sum(axis=2)
    return sums


def between_points(inner: Array) -> Array:
    """Share what belongs to each pad's inner points between the cells on either side of them."""
    shared = np.zeros((len(inner), inner.shape[1] + 1))
    shared[:, :-1] = inner / 2
    shared[:, 1:] += inner / 2
    return shared


def journal_strips(film: Film) -> Strips:
    """Return the strips of a journal bearing."""
    cells, pressure, weights = film.cells, film.inner_pressure, film.cells.length.weights
    axial_work = between_points((pressure * cells.leakage(cells.across, pressure)).sum(axis=2))
    return Strips(
        film.angles,
        dragged=cells.mean(cells.drag * cells.gap[FACES]),
        pressed=-(cells.along * film.rise) @ weights / 12,
        shear=cells.shear(),
        pressure_drag=film.pressure_drag(),
        work=((cells.along * film.rise**2) @ weights + axial_work) / 12,
        conductance=np.diff(film.angles, axis=1) * cells.mean(1 / cells.gap[FACES]),
        turbulent=cells.mean(cells.shear_factor[FACES]),
    )


def streams(strips: Strips, layers: Layers, prandtl: float) -> Streams:
    """Return the streams of a solved film.

    The oil that passes a section is the least that a full film would pass at any section before it: what leaves at the
    sides never comes back. Where a full film would pass more, the gap is only partly filled.
    """
    count = layers.fluidity.shape[1]
    step = strips.dragged.shape[1] // count
    passing = np.minimum.accumulate(strips.dragged + strips.pressed, axis=1)
    filled = np.minimum(np.maximum(passing - strips.pressed, passing) / strips.dragged, 1)

    total, sheared = (_with_end_values(each)[:, ::step, None] for each in (passing, filled * strips.dragged))
    along = sheared * _with_end_values(layers.dragged) + (total - sheared) * _with_end_values(layers.pressed)
    leaving = np.maximum(along[:, -1], 0)
    along[:, -1] = leaving * total[:, -1] / leaving.sum(axis=1, keepdims=True)

    # The stress is plain shear plus the pressure's gradient times y − ȳ. Its square has a mixed term that makes no heat
    # in all, but moves some across the film. Turbulence evens that out.
    mixed = 2 * grouped(filled * strips.pressure_drag / strips.turbulent**2, count)[..., None] / layers.factors[..., 2:]
    plain = layers.fluidity * layers.through.weights * layers.factors[..., :1]
    bowed = plain * layers.from_neutral**2
    heat = grouped(filled * strips.shear, count)[..., None] * plain + mixed * plain * layers.from_neutral
    heat += grouped(strips.work, count)[..., None] * bowed / bowed.sum(axis=2, keepdims=True)

    mixing, borders = 1 + (strips.turbulent - 1) * prandtl**_PRANDTL_POWER, strips.borders[:, ::step]
    return Streams(
        borders,
        along,
        sideways=(total[:, :-1] - total[:, 1:]) * layers.pressed,
        heat=heat,
        conductance=grouped(filled * mixing * strips.conductance, count),
        filled=grouped(filled * np.diff(strips.borders, axis=1), count) / np.diff(borders, axis=1),
        drag=float((filled * strips.shear + strips.pressure_drag).sum()),
    )
