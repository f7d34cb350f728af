"""The temperatures of film, bush, shaft and grooves for given streams, as one linear system.

Finite volumes run along the film, upwind to second order where the oil flows on and to first where it flows back. One
polynomial spans its thickness. A band solve gives the film's answer to each temperature on its borders, and a small
dense system then joins those: the bush's face, the shaft, and the oil in each groove.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dgbsv, dgesv

from calc.constants import Array
from calc.errors import NoSolution
from calc.reynolds.field.layers import Thickness

_SHAFT, _GROOVE, _FEED, _ONE = -4, -3, -2, -1
"""The last columns of a pad's answer. Those before them are for the bush's face, one for each cell."""
_SINGULAR = "The temperatures in the film have no steady solution."


@dataclass(frozen=True, eq=False)
class Network:
    """One land of the film, in W and W/K. Arrays are as in `Streams`, with flows as heat capacities a second."""

    through: Thickness
    along: Array
    sideways: Array
    heat: Array
    conductance: Array
    fed: Array
    """What a ring groove's oil takes from each point, for each K above its own temperature."""
    stiffening: Array
    """By how much `heat` is taken to fall for each K above `guess`. It steadies the passes, and ends idle."""
    guess: Array
    flushing: Array
    """(pads,): the flow that leaves each groove without entering the film."""
    bush: Array
    """As `Modes.resistance`."""
    housing: float
    ambient_temperature: float
    supply_temperature: float | None
    """None if the oil is not cooled, and comes back as warm as it left."""
    renewed: bool
    """Whether supplied oil makes up for the side flow. Otherwise that flow itself comes back."""
    carry_over: float = 1.0
    """The share of the oil from a pad's outlet that mixes in the next groove. The rest leaves."""


@dataclass(frozen=True, eq=False)
class Temperatures:
    """The solution, in °C and W."""

    film: Array
    """(pads, cells, points from the bush's face to the shaft)."""
    grooves: Array
    """Of the mixed oil before each pad."""
    means: Array
    """Of the face of each body of the bush."""
    into_bush: Array
    """(bodies, cells)."""
    into_oil: float
    """What the oil that leaves has gained."""
    fresh: float
    """The temperature of the oil that comes in."""
    added: float
    """How much of it the grooves take, as a heat capacity a second."""


@dataclass(frozen=True, eq=False)
class _Stencil:
    """The heat that leaves each point, as factors on the temperatures that it depends on."""

    own: Array
    """(pads, cells, points, points)."""
    before: Array
    twice_before: Array
    after: Array
    inlet: Array
    """(pads, points), on the groove's."""


def _stencil(network: Network) -> _Stencil:
    on, back = np.maximum(network.along, 0), np.minimum(network.along, 0)
    # Oil that flows on leaves a cell half a step warmer than its mean. The first cell has no step to go by.
    half = on[:, 1:] / 2
    half[:, 0] = 0
    diagonal = on[:, 1:] + half - back[:, :-1] + network.sideways + network.fed + network.stiffening
    before, twice_before = -half, np.zeros_like(half)
    before[:, 1:] -= on[:, 1:-1] + half[:, :-1]
    twice_before[:, 1:] = half[:, :-1]

    # What the layers do not pass on moves across the film. Where that outruns conduction, it is taken upwind.
    rising = np.cumsum(network.along[:, :-1] - network.along[:, 1:] - network.sideways, axis=2)[..., :-1]
    spread = np.maximum(np.abs(rising) / 2 - network.conductance[..., None] / np.diff(network.through.points), 0)
    up, down = spread + rising / 2, spread - rising / 2
    diagonal[..., :-1] += up
    diagonal[..., 1:] += down
    own = network.conductance[..., None, None] * network.through.stiffness
    size = own.shape[-1]
    flat = own.reshape(*own.shape[:2], -1)
    flat[..., :: size + 1] += diagonal
    flat[..., 1 :: size + 1] -= down
    flat[..., size :: size + 1] -= up
    return _Stencil(own, before, twice_before, back[:, 1:], -on[:, 0])


@lru_cache(maxsize=8)
def _block_places(size: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return where each entry of a diagonal block lies in LAPACK's general band storage, transposed."""
    rows, columns = np.indices((size, size))
    return columns, 3 * size + rows - columns


def _answers(network: Network, stencil: _Stencil, source: Array) -> Array:
    """Return (pads, cells, points, columns): each temperature as a sum over the columns' temperatures."""
    pads, cells, points = source.shape
    size, inner, each = points - 2, np.s_[..., 1:-1], np.arange(cells)
    band = np.zeros((pads, cells, size, 5 * size + 1))
    columns, diagonals = _block_places(size)
    band[:, :, columns, diagonals] = stencil.own[..., 1:-1, 1:-1]
    band[:, 1:, :, 2 * size] = stencil.after[:, :-1][inner]
    band[:, :-1, :, 4 * size] = stencil.before[:, 1:][inner]
    band[:, :-2, :, 5 * size] = stencil.twice_before[:, 2:][inner]

    sides = np.zeros((cells + 4, pads, cells, size))
    sides[each, :, each] = -stencil.own[..., 1:-1, 0].transpose(1, 0, 2)
    sides[_SHAFT] = -stencil.own[..., 1:-1, -1]
    sides[_GROOVE, :, 0] = -stencil.inlet[inner]
    sides[_FEED], sides[_ONE] = network.fed[inner], source[inner]
    matrix, right = band.reshape(-1, 5 * size + 1).T, sides.reshape(cells + 4, -1).T
    _, _, solved, failed = dgbsv(2 * size, size, matrix, right, overwrite_ab=1, overwrite_b=1)
    if failed:
        raise NoSolution(_SINGULAR)
    answers = np.zeros((pads, cells, points, cells + 4))
    answers[:, :, 1:-1] = solved.reshape(pads, cells, size, -1)
    answers[:, each, 0, each] = answers[:, :, -1, _SHAFT] = 1
    return answers


def _sums(network: Network, stencil: _Stencil, source: Array, answers: Array) -> Array:
    """Return (pads, cells + 5, columns): the heat into each cell of the bush, then five sums over each pad.

    They are the heat into the shaft, and the heat that oil carries out: at the outlet, back into the groove, at the
    sides, and through a ring groove.
    """
    pads, cells, points, columns = answers.shape
    walls = -stencil.own[:, :, [0, -1]] @ answers
    walls[..., _FEED] += network.fed[..., [0, -1]]
    walls[..., _ONE] += source[..., [0, -1]]
    shaft = walls[:, :, 1].sum(axis=1)
    shaft[:, _SHAFT] -= (stencil.before + stencil.twice_before + stencil.after)[..., -1].sum(axis=1)
    shaft[:, _GROOVE] -= stencil.inlet[:, -1]
    carried = np.zeros((pads, 4, cells, points))
    carried[:, 0, -1], carried[:, 0, -2] = 1.5 * network.along[:, -1], -0.5 * network.along[:, -1]
    carried[:, 1, 0] = np.maximum(-network.along[:, 0], 0)
    carried[:, 2], carried[:, 3] = network.sideways, network.fed
    out = carried.reshape(pads, 4, -1) @ answers.reshape(pads, -1, columns)
    return np.concatenate([walls[:, :, 0], shaft[:, None], out], axis=1)


def solve_energy(network: Network) -> Temperatures:
    """Return the temperatures at which the heat of every part balances."""
    stencil, source = _stencil(network), network.heat + network.stiffening * network.guess
    answers = _answers(network, stencil, source)
    pads, cells = answers.shape[:2]
    bodies, faces = len(network.bush), pads * cells

    # The unknowns are the bush's face, the grooves, the bodies' means, the shaft, the fresh oil and a ring groove's.
    grooves, means = faces + np.arange(pads), faces + pads + np.arange(bodies)
    shaft, fresh, feed, one = faces + pads + bodies + np.arange(4)
    places = np.empty((pads, cells + 4), dtype=int)
    places[:, :cells], places[:, cells:] = np.arange(faces).reshape(pads, cells), (shaft, 0, feed, one)
    places[:, _GROOVE] = grooves
    sums = np.zeros((pads, cells + 5, one + 1))
    for pad, own in enumerate(_sums(network, stencil, source, answers)):
        sums[pad][:, places[pad]] = own
    into_bush = sums[:, :cells].reshape(bodies, -1, one + 1)
    into_shaft, at_outlet, backwards, at_sides, by_ring = sums[:, cells:].transpose(1, 0, 2)

    unit = np.eye(one + 1)
    previous = np.arange(pads) - 1
    carried = network.carry_over * at_outlet[previous]
    arriving = network.carry_over * network.along[previous, -1].sum(axis=1)
    wanted = network.along[:, 0].sum(axis=1) + network.flushing - arriving
    added = np.maximum(wanted, 0)
    spilt = network.flushing + added - wanted
    through_groove = np.maximum(network.along[:, 0], 0).sum(axis=1) + spilt
    gained = (at_sides + at_outlet - carried).sum(axis=0) + spilt @ unit[grooves] - added.sum() * unit[fresh]
    gained_by_ring = by_ring.sum(axis=0) - network.fed.sum() * unit[feed]
    # With no oil coming in at all, its temperature is free. A trickle at the shaft's settles it.
    returned = gained + 1e-9 * through_groove.sum() * (unit[shaft] - unit[fresh])
    if network.supply_temperature is None:
        oil_rows = [returned + gained_by_ring, unit[feed] - unit[fresh]]
    else:
        supplied = network.supply_temperature * unit[one]
        oil_rows = [unit[fresh] - supplied if network.renewed else returned, unit[feed] - supplied]
    above_room = unit[means] - network.ambient_temperature * unit[one]
    system = np.vstack(
        [
            unit[:faces] - (network.bush @ into_bush + unit[means, None]).reshape(faces, -1),
            through_groove[:, None] * unit[grooves] - carried - backwards - added[:, None] * unit[fresh],
            into_bush.sum(axis=1) - network.housing / bodies * above_room,
            into_shaft.sum(axis=0),
            *oil_rows,
        ]
    )
    system /= np.abs(system[:, :-1]).max(axis=1, keepdims=True)
    _, _, solved, failed = dgesv(system[:, :-1], -system[:, -1])
    if failed:
        raise NoSolution(_SINGULAR)
    known = np.append(solved, 1.0)
    return Temperatures(
        film=(answers @ known[places][:, None, :, None])[..., 0],
        grooves=known[grooves],
        means=known[means],
        into_bush=into_bush @ known,
        into_oil=float((gained + gained_by_ring) @ known),
        fresh=float(known[feed]),
        added=float(added.sum()),
    )
