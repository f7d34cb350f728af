"""The journal in its bore, with the clearance magnified and the pressure drawn round it."""

import math

import numpy as np

from calc.constants import Array
from calc.models import FilmDetail
from calc.reynolds import Bore
from oilwedge.display import svg
from oilwedge.display.styles import BLUE, INK
from oilwedge.display.svg import around
from oilwedge.inputs.units import Units

JOURNAL = 70.0
GAP = 22.0
OUTSIDE = JOURNAL + GAP + 12
PEAK = 74.0
PRESSURE_FILL = BLUE + "55"


def journal_centre(eccentricity: float, attitude: float) -> complex:
    """Return where the journal's centre is drawn."""
    return around(GAP * eccentricity, attitude)


def pressure_outline(angles: Array, heights: Array) -> str:
    """Return the path of the pressure on each pad, with `heights` from 0 to 1."""
    paths = []
    for pad, height in zip(angles, heights, strict=True):
        rim = np.linspace(pad[-1], pad[0], 28).tolist()
        keep = np.r_[0 : len(pad) - 1 : 2, -1]
        top = map(around, (OUTSIDE + PEAK * height[keep]).tolist(), pad[keep].tolist())
        paths.append(svg.outline([*top, *(around(OUTSIDE, angle) for angle in rim)], True))
    return "".join(paths)


def shell(bore: Bore) -> list[str]:
    """Return the pads and the oil on them."""
    parts = []
    for centre in bore.centres:
        angles = (centre + np.linspace(-0.5, 0.5, 73) * bore.arc).tolist()
        inner = [around(JOURNAL + GAP * (1 - bore.preload * math.cos(a - centre)), a) for a in angles]
        parts.append(svg.shape([0j, *inner], svg.OIL, "none"))
        parts.append(svg.shape([*inner, *(around(OUTSIDE, a) for a in reversed(angles))]))
    return parts


def journal(centre: complex = 0j) -> list[str]:
    """Return the journal, with its load and its sense of rotation."""
    turn = [centre + around(JOURNAL - 16, a) for a in np.linspace(2.3, 3.9, 12).tolist()]
    return [
        svg.circle(centre, JOURNAL, "#b9bec6", "#444a52"),
        svg.arrow(*turn, colour="#22262c"),
        svg.arrow(centre, centre + 46j, colour="#22262c"),
        svg.circle(centre, 2.5, "#22262c", "none"),
        svg.text(centre + 24j - 9, "load", "end", "#22262c"),
    ]


def section(detail: FilmDetail, min_film: float, units: Units, title: str = "") -> svg.Drawing:
    """Return the section of a solved bearing."""
    film = detail.film
    middle = film.pressure[:, :, 0]
    heights = middle / middle.max() if detail.peak_pressure else 0 * middle
    thinnest = float(film.angles.flat[film.thickness.argmin()])
    tip = around(JOURNAL + GAP * (1 - film.bore.preload * abs(math.cos(thinnest))), thinnest)
    outline = pressure_outline(film.angles, heights)
    parts = [
        f'<path d="{outline}" fill="{PRESSURE_FILL}" stroke="{BLUE}" stroke-width="1.5"/>',
        *shell(film.bore),
        *journal(journal_centre(film.eccentricity, film.attitude)),
        svg.line([tip, 160 - 96j], INK, 1, (3, 3)),
        svg.circle(tip, 3, INK),
        svg.text(195 - 128j, "thinnest film", "end"),
        svg.text(195 - 110j, units.show(min_film, "film", 3), "end"),
        svg.text(-195 + 158j, "peak pressure", "start"),
        svg.text(-195 + 176j, units.show(detail.peak_pressure, "pressure", 3), "start"),
    ]
    caption = f"{title}Mid-plane pressure by Reynolds. The clearance is magnified."
    if heights[1:].max(initial=0) > 0.4:  # the upper pad needs room
        return svg.Drawing(400, 376, parts, caption)
    return svg.Drawing(400, 330, ['<g transform="translate(0 -23)">', *parts, "</g>"], caption)


def bare_bore(bore: Bore, crown: str, side: str) -> svg.Drawing:
    """Return a lemon bore round a centred journal, with its two clearances."""
    parts = [
        *shell(bore),
        svg.circle(0j, JOURNAL, "#b9bec6", "#444a52"),
        svg.arrow(-128j, -(JOURNAL + GAP * (1 - bore.preload)) * 1j),
        svg.text(-140j, f"crown: {crown}"),
        svg.arrow(150 + 45j, JOURNAL + GAP / 2 + 0j),
        svg.text(195 + 60j, "joint:", "end"),
        svg.text(195 + 78j, side, "end"),
    ]
    return svg.Drawing(400, 310, parts, "The bore once the shims are out, with its radial clearances magnified.")
