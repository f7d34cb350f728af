"""Collar and Michell thrust bearings, to scale."""

import cmath
import math
from itertools import pairwise

import numpy as np
import scipy

from calc.collar import Collars
from calc.constants import Array
from calc.michell import Pads
from calc.reynolds.pad import PadFilm, Thrust
from oilwedge.display import svg
from oilwedge.display.styles import BLUE, INK
from oilwedge.inputs.units import Units

_VIRIDIS = np.array([(68, 1, 84), (59, 82, 139), (33, 145, 140), (94, 201, 98), (253, 231, 37)])
MOST_COLLARS = 12
CONTOURS = 10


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


def pad_ring(pads: Pads, pivot: float, units: Units, marked: str = "the pivots") -> svg.Drawing:
    """Return the ring of pads from the collar's side, with a line across each at a share of its length."""
    scale = 250 / (pads.diameter + pads.width)
    inner, outer, arc = (pads.diameter - pads.width) * scale / 2, 125.0, 2 * pads.length / pads.diameter
    parts = []
    for index in range(pads.count):
        start = math.tau * index / pads.count
        angles = np.linspace(start, start - arc, 9).tolist()
        parts.append(svg.shape([svg.around(inner, a) for a in angles] + [svg.around(outer, a) for a in angles[::-1]]))
        parts.append(svg.line([svg.around(r, start - pivot * arc) for r in (inner, outer)], INK, 1, (4, 3)))
    parts.append(svg.arrow(*(svg.around(138, a) for a in np.linspace(2.7, 2.0, 8).tolist())))
    sizes = f"{units.show(pads.diameter - pads.width, 'length')} to {units.show(pads.diameter + pads.width, 'length')}"
    return svg.Drawing(
        400,
        300,
        parts,
        f"{pads.count} pads, from {sizes} across. Dashes mark {marked}; the arrow, the collar's motion.",
    )


def pad_contours(film: PadFilm) -> list[Array]:
    """Return the angles and radii of each contour, from the pad's edge inwards, at even shares of the peak.

    The pressure is one hill, so each contour is found along rays from its top to the edge.
    """
    hill = scipy.interpolate.RectBivariateSpline(film.angles, film.radii, film.pressure / film.pressure.max())
    row, column = np.unravel_index(film.pressure.argmax(), film.pressure.shape)
    top = np.array([film.angles[row], film.radii[column]])
    corners = np.array([film.angles[[0, -1, -1, 0, 0]], film.radii[[0, 0, -1, -1, 0]]]).T
    rays = np.concatenate([np.linspace(*side, 20, endpoint=False) for side in pairwise(corners)]) - top
    steps = np.linspace(0, 1, 60)
    falls = [np.minimum.accumulate(hill.ev(*(top + np.outer(steps, ray)).T)) for ray in rays]
    levels = np.arange(1, CONTOURS) / CONTOURS
    reaches = np.array([np.interp(-levels, -fall, steps) for fall in falls]).T
    return [top + rays, *(top + reach[:, None] * rays for reach in reaches)]


def pad_pressure(solved: Thrust, units: Units) -> svg.Drawing:
    """Return one pad, coloured by its pressure."""
    film = solved.film
    outlines = [-1j * contour[:, 1] * np.exp(1j * contour[:, 0]) for contour in pad_contours(film)]
    edge = outlines[0]
    middle = 1j * (edge.imag.max() + edge.imag.min()) / 2
    scale = min(270 / np.ptp(edge.real), 240 / np.ptp(edge.imag))
    peak, height = solved.pressure.max(), 180 / CONTOURS
    parts = []
    for index, outline in enumerate(outlines):
        colour, low = svg.blend(_VIRIDIS, (index + 0.5) / CONTOURS), 90 - height * index
        parts.append(svg.shape(((outline - middle) * scale - 40 + 10j).tolist(), colour, "#ffffff88"))
        parts.append(svg.box(complex(140, low), complex(156, low - height), colour))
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
