"""The temperature field round the journal and through the bush, in bands of colour."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import groupby, pairwise

import numpy as np

from calc.constants import Array
from calc.reynolds.field import TemperatureField
from calc.studies.temperature import sensor
from oilwedge.display import say, svg
from oilwedge.display.styles import INK
from oilwedge.display.svg import around
from oilwedge.inputs.units import Units

_COOL_TO_HOT = np.array([(49, 78, 160), (120, 170, 215), (250, 240, 190), (245, 150, 70), (185, 25, 45)])
BANDS = 14
_JOURNAL, _GAP, _OUTSIDE = 62.0, 26.0, 140.0
_FILM_LAYERS, _BUSH_LAYERS = 6, 13
_CENTRE = -42 + 0j


@cache
def _colour(band: int) -> str:
    return svg.blend(_COOL_TO_HOT, (band + 0.5) / BANDS)


def _strip(inner: list[str], outer: list[str], bands: list[int]) -> Iterator[tuple[int, str]]:
    """Return one layer between two lines of points, as the band and the outline of each run of a colour."""
    for band, run in groupby(range(len(bands)), key=bands.__getitem__):
        cells = list(run)
        kept = [*cells[::4], cells[-1] + 1]
        yield band, "M" + "L".join([*(inner[at] for at in kept), *(outer[at] for at in reversed(kept))]) + "z"


def _layers(inner: Array, outer: Array, bands: Array) -> Iterator[str]:
    """Return (cells, layers) of bands, the first layer at `inner`."""
    lines = inner + np.linspace(0, 1, bands.shape[1] + 1)[:, None] * (outer - inner)
    written = [[f"{point.real:.1f} {point.imag:.1f}" for point in line] for line in lines.tolist()]
    outlines = [""] * BANDS
    for (near, far), layer in zip(pairwise(written), bands.T.tolist(), strict=True):
        for band, outline in _strip(near, far, layer):
            outlines[band] += outline
    for band, outline in enumerate(outlines):
        if outline:
            yield f'<path d="{outline}" fill="{_colour(band)}" stroke="{_colour(band)}" stroke-width=".6"/>'


def _middles(count: int) -> Array:
    return (np.arange(count) + 0.5) / count


def _ring(radii: Array | float, angles: Array) -> Array:
    return _CENTRE + 1j * radii * np.exp(-1j * angles)


def field_section(field: TemperatureField, units: Units) -> svg.Drawing:
    """Return the section, with the hot spot, the place for its sensor, and a scale."""
    film, solved = field.film, field.temperatures.film
    count, turn = round(math.degrees(film.bore.arc) / 2.5), np.linspace(0, math.tau, 145)
    borders = np.linspace(film.angles[:, 0], film.angles[:, -1], count + 1).T
    bush_borders = borders if film.bore.tilts else turn[None]
    depths = _middles(_BUSH_LAYERS) * (field.modes.bush.radius - field.duty.radius)
    bush = field.in_bush((bush_borders[:, 1:] + bush_borders[:, :-1]) / 2, depths)
    low, high = min(float(solved.min()), float(bush.min())), max(field.hottest_oil, field.max_temperature)

    def bands(temperatures: Array) -> Array:
        return np.clip((temperatures - low) / max(high - low, 1e-9) * BANDS, 0, BANDS - 1).astype(int)

    # The bore is drawn round, so the journal's outline shows the film's thickness.
    face, widest = _JOURNAL + _GAP, float(film.thickness.max())
    parts = [
        part for angles, pad in zip(bush_borders, bush, strict=True)
        for part in _layers(_ring(face, angles), _ring(_OUTSIDE, angles), bands(pad))
    ]  # fmt: skip
    shaft = _colour(int(bands(np.array(field.shaft_temperature))))
    parts.append(svg.circle(_CENTRE, face, _colour(int(bands(field.temperatures.grooves.min()))), "#22262c"))
    surface = []
    for pad, angles in enumerate(borders):
        through = np.array([np.interp(_middles(_FILM_LAYERS), field.levels, cell) for cell in solved[pad]])
        along = np.array([np.interp((angles[1:] + angles[:-1]) / 2, field.angles[pad], layer) for layer in through.T]).T
        gap = 5 + (_GAP + 4) * np.interp(angles, film.angles[pad], film.thickness[pad]) / widest
        parts += _layers(_ring(face, angles), _ring(face - gap, angles), bands(along))
        parts.append(svg.line(_ring(face, angles[::2]).tolist(), "#22262c", 1))
        surface.append((angles, face - gap))
    known, radii = np.concatenate(surface, axis=1)
    parts.append(
        svg.shape(_ring(np.interp(turn[::2], known, radii, period=math.tau), turn[::2]).tolist(), shaft, "#22262c")
    )
    return svg.Drawing(400, 340, [*parts, *_marks(field, units), *_scale(low, high, units)], say("temperature.drawing"))


def _marks(field: TemperatureField, units: Units) -> list[str]:
    probe, face = sensor(field), _JOURNAL + _GAP
    hot, end = (_CENTRE + around(radius, probe.angle) for radius in (face, _OUTSIDE + 8))
    label = _CENTRE + complex(0, 158 if end.imag > 0 else -158)
    return [
        svg.circle(_CENTRE - 6j, 34, "#ffffffcc", "none"),
        svg.arrow(*(_CENTRE - 6j + around(24, a) for a in np.linspace(2.1, 4.2, 9).tolist()), colour="#22262c"),
        svg.arrow(_CENTRE - 10j, _CENTRE + 22j, colour="#22262c"),
        svg.line([hot, end], "#fff", 5),
        svg.line([hot, end], "#22262c", 2),
        svg.circle(hot, 5, "#fff", "#22262c"),
        svg.text(label, f"hot spot: {units.show(field.max_temperature, 'temperature', 3)}", "middle", INK),
    ]


def _scale(low: float, high: float, units: Units) -> list[str]:
    edges = pairwise(np.linspace(100, -100, BANDS + 1).tolist())
    boxes = [
        svg.shape([148 + a * 1j, 166 + a * 1j, 166 + b * 1j, 148 + b * 1j], _colour(band), _colour(band))
        for band, (a, b) in enumerate(edges)
    ]
    ends = [svg.text(157 + at, units.show(value, "temperature", 3)) for at, value in ((-114j, high), (114j, low))]
    return [*boxes, *ends]
