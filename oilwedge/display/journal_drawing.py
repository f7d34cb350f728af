"""The journal in its bore, with the clearance magnified and the pressure drawn round it."""

import numpy as np

from calc.constants import Array
from calc.models import FilmDetail
from calc.reynolds import Bore, Film
from oilwedge.display import svg
from oilwedge.display.styles import BLUE, INK
from oilwedge.display.svg import around
from oilwedge.inputs.units import Units

JOURNAL = 70.0
GAP = 22.0
OUTSIDE = JOURNAL + GAP + 12
PEAK = 74.0
PRESSURE_FILL = BLUE + "55"
PAD = "#9aa1ab"


def journal_centre(eccentricity: float, attitude: float) -> complex:
    """Return where the journal's centre is drawn."""
    return around(GAP * eccentricity, attitude)


def pressure_outline(angles: Array, heights: Array) -> str:
    """Return the path of the pressure on each pad, with `heights` from 0 to 1."""
    paths = []
    for pad, height in zip(angles, heights, strict=True):
        keep = np.r_[0 : len(pad) - 1 : max(len(pad) // 40, 1), -1]
        radii = np.r_[OUTSIDE + PEAK * height[keep], np.full(20, OUTSIDE)]
        points = 1j * radii * np.exp(-1j * np.r_[pad[keep], np.linspace(pad[-1], pad[0], 20)])
        paths.append(svg.outline(points.tolist(), True))
    return "".join(paths)


def shell(bore: Bore, film: Film | None = None) -> list[str]:
    """Return the pads and the oil on them. Tilting pads get their pivots, and their tilts in a solved film."""
    angles = bore.pad_angles(73 if bore.arc > 2 else 19)
    gaps = bore.centred_gap(angles)
    if film and bore.tilts:
        rocked = film.offsets - bore.offsets(film.eccentricity, film.attitude)
        gaps = gaps - rocked[:, :1] * np.cos(angles) - rocked[:, 1:] * np.sin(angles)
    faces = np.minimum(JOURNAL + GAP * gaps, OUTSIDE - 2)
    parts = [svg.circle(0j, JOURNAL + GAP, svg.OIL, "none")] if bore.pads else []
    for number, (pad, face, pivot) in enumerate(zip(angles.tolist(), faces.tolist(), bore.pivots, strict=True), 1):
        inner = list(map(around, face, pad))
        if not bore.pads:
            parts.append(svg.shape([0j, *inner], svg.OIL, "none"))
        parts.append(svg.shape([*inner, *(around(OUTSIDE, a) for a in reversed(pad))], PAD if bore.pads else svg.METAL))
        if bore.tilts:
            parts.append(
                svg.shape([around(OUTSIDE, pivot), *(around(OUTSIDE + 10, pivot + s) for s in (-0.06, 0.06))], INK)
            )
        if bore.pads:
            parts.append(svg.text(around(OUTSIDE + 20, pivot), str(number)))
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
    middle = film.crest
    heights = middle / middle.max() if detail.peak_pressure else 0 * middle
    thinnest = float(
        film.angles.flat[(film.thickness - 1e-9 * np.sin(film.angles)).argmin()]
    )  # of two alike, the label's
    tip = journal_centre(film.eccentricity, film.attitude) + around(JOURNAL, thinnest)
    outline = pressure_outline(film.angles, heights)
    parts = [
        f'<path d="{outline}" fill="{PRESSURE_FILL}" stroke="{BLUE}" stroke-width="1.5"/>',
        *shell(film.bore, film),
        *journal(journal_centre(film.eccentricity, film.attitude)),
        svg.line([tip, 160 - 96j], INK, 1, (3, 3)),
        svg.circle(tip, 3, INK),
        svg.text(195 - 128j, "thinnest film", "end"),
        svg.text(195 - 110j, units.show(min_film, "film", 3), "end"),
        svg.text(-195 + 158j, "peak pressure", "start"),
        svg.text(-195 + 176j, units.show(detail.peak_pressure, "pressure", 3), "start"),
    ]
    caption = (
        f"{title}{'Peak' if film.conditions.slant else 'Mid-plane'} pressure by Reynolds. The clearance is magnified."
    )
    if film.bore.pads or heights[1:].max(initial=0) > 0.4:  # the upper pad needs room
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


def along_shaft(detail: FilmDetail, edge_film: float, units: Units) -> svg.Drawing:
    """Return a section along a slanted journal, with the pressure on the loaded side under it."""
    film, stations = detail.film, np.sin(np.linspace(-1, 1, 61) * np.pi / 2)
    pressure = film.pressure_at(stations).max(axis=(0, 1))
    middle = float(film.bore.least_gaps(film.offsets).min())
    scale = 34 / max(2 * middle - film.min_film, 1e-9)
    lean = scale * (middle - film.min_film)

    def underside(along: float) -> complex:
        return complex(120 * along, -10 - scale * middle + lean * along)

    hump = [
        complex(120 * z, 12 + 110 * p / max(pressure.max(), 1e-300)) for z, p in zip(stations, pressure, strict=True)
    ]
    ends = [underside(-1.45), underside(1.45)]
    parts = [
        svg.shape([underside(-1), underside(1), 120 - 10j, -120 - 10j], svg.OIL, "none"),
        svg.box(-120 - 10j, 120 + 12j),
        svg.shape([*ends, *(end - 70j for end in reversed(ends))], "#b9bec6", "#444a52"),
        svg.arrow(underside(0) - 58j, underside(0) - 14j, colour="#22262c"),
        svg.text(underside(0) - 38j - 9, "load", "end", "#22262c"),
        svg.shape(hump, PRESSURE_FILL, BLUE),
        svg.circle(underside(1), 3, INK),
        svg.line([underside(1), 150 + 40j], INK, 1, (3, 3)),
        svg.text(198 + 50j, "edge's film", "end"),
        svg.text(198 + 68j, units.show(edge_film, "film", 3), "end"),
        svg.text(-195 + 104j, "peak pressure", "start"),
        svg.text(-195 + 122j, units.show(detail.peak_pressure, "pressure", 3), "start"),
    ]
    return svg.Drawing(
        400, 280, parts, "Along the shaft, with the slope magnified. Blue is the greatest pressure at each place."
    )
