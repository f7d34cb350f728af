"""Collar and Michell thrust bearings, to scale."""

import cmath
import math

import numpy as np

from calc.collar import Collars
from calc.michell import Pads
from calc.reynolds.pad import Thrust
from oilwedge.display import svg
from oilwedge.display.styles import BLUE, INK
from oilwedge.inputs.units import Units

_VIRIDIS = np.array([(68, 1, 84), (59, 82, 139), (33, 145, 140), (94, 201, 98), (253, 231, 37)])
MOST_COLLARS = 12


def _colour(share: float) -> str:
    return "#" + "".join(f"{round(np.interp(share * 4, range(5), channel)):02x}" for channel in _VIRIDIS.T)


def collars(bearing: Collars, units: Units) -> svg.Drawing:
    """Return a section along the shaft."""
    count, outer = min(bearing.count, MOST_COLLARS), 90
    inner, pitch = outer * bearing.inner_diameter / bearing.outer_diameter, min(56.0, 290 / count)
    left = -pitch * count / 2
    top, faces = [complex(-190, -inner)], []
    for index in range(count):
        start, end = left + (index + 0.25) * pitch, left + (index + 0.7) * pitch
        top += [complex(start, -inner), complex(start, -outer), complex(end, -outer), complex(end, -inner)]
        faces += [svg.line([complex(end + 2, s * inner), complex(end + 2, s * outer)], BLUE, 4) for s in (1, -1)]
    shaft, outside = units.show(bearing.inner_diameter, "length"), units.show(bearing.outer_diameter, "length")
    top.append(complex(190, -inner))
    lining = [complex(left, -112), complex(left, -inner), *top[1:-1], complex(-left, -inner), complex(-left, -112)]
    parts = [
        svg.shape(lining, svg.STEEL),
        svg.shape([p.conjugate() for p in lining], svg.STEEL),
        svg.shape([*top, *(p.conjugate() for p in reversed(top))]),
        *faces,
        svg.arrow(-170 + 0j, -90 + 0j),
        svg.text(-80 + 0j, "thrust", "start"),
        svg.text(130j, f"shaft {shaft}, collars {outside}"),
    ]
    more = f" Only {count} of the {bearing.count} collars are drawn." if count < bearing.count else ""
    return svg.Drawing(
        400,
        290,
        parts,
        f"Collars in their shell (dark), to scale. The blue faces carry the thrust.{more}",
    )


def pad_ring(pads: Pads, pivot: float, units: Units) -> svg.Drawing:
    """Return the ring of pads from the collar's side."""
    scale = 250 / (pads.diameter + pads.width)
    inner, outer, arc = (pads.diameter - pads.width) * scale / 2, 125.0, 2 * pads.length / pads.diameter
    parts = []
    for index in range(pads.count):
        start = math.tau * index / pads.count
        angles = np.linspace(start, start + arc, 9).tolist()
        parts.append(svg.shape([svg.around(inner, a) for a in angles] + [svg.around(outer, a) for a in angles[::-1]]))
        parts.append(svg.line([svg.around(r, start + pivot * arc) for r in (inner, outer)], INK, 1, (4, 3)))
    parts.append(svg.arrow(*(svg.around(138, a) for a in np.linspace(2.0, 2.7, 8).tolist())))
    sizes = f"{units.show(pads.diameter - pads.width, 'length')} to {units.show(pads.diameter + pads.width, 'length')}"
    return svg.Drawing(
        400,
        300,
        parts,
        f"{pads.count} pads, from {sizes} across. Dashes mark the pivots; the arrow, the collar's motion.",
    )


def pad_pressure(solved: Thrust, units: Units) -> svg.Drawing:
    """Return one pad, coloured by its pressure."""
    film = solved.film
    angles, radii = np.linspace(film.angles[0], film.angles[-1], 19), np.linspace(film.radii[0], film.radii[-1], 17)
    along = np.array([np.interp((angles[1:] + angles[:-1]) / 2, film.angles, row) for row in solved.pressure.T])
    field = np.array([np.interp((radii[1:] + radii[:-1]) / 2, film.radii, row) for row in along.T])
    corners = -1j * np.outer(np.exp(1j * angles), radii)
    middle = 1j * (corners.imag.max() + corners.imag.min()) / 2
    scale = min(270 / np.ptp(corners.real), 240 / np.ptp(corners.imag))
    corners = (corners - middle) * scale - 40 + 10j
    peak = solved.pressure.max()
    parts = []
    for (i, j), value in np.ndenumerate(field):
        colour = _colour(value / peak)
        parts.append(
            svg.shape([corners[i, j], corners[i + 1, j], corners[i + 1, j + 1], corners[i, j + 1]], colour, colour)
        )
    for step in range(20):
        low, colour = 90 - 9 * step, _colour((step + 0.5) / 20)
        parts.append(
            svg.shape(
                [complex(x, y) for x, y in ((140, low), (156, low), (156, low - 9), (140, low - 9))], colour, colour
            )
        )
    centre = (-1j * cmath.rect(film.centre[1], film.centre[0]) - middle) * scale - 40 + 10j
    parts += [
        svg.circle(centre, 5, "#fff", "#000"),
        svg.arrow(-90 - 130j, 10 - 130j),
        svg.text(148 - 104j, units.show(peak, "pressure", 3)),
        svg.text(148 + 104j, "0"),
    ]
    return svg.Drawing(
        400,
        300,
        parts,
        "Pressure on one pad by Reynolds. The collar moves to the right; the dot is the centre of pressure.",
    )
