"""Sketches of the oil film, and of what it does. Each fits 440 × 260 round the origin."""

import math
from collections.abc import Callable

import numpy as np

from calc.wedge import Wedge
from oilwedge.display.journal_drawing import PRESSURE_FILL
from oilwedge.display.styles import BLUE, GREEN, INK, OCHRE, RED, VERMILION
from oilwedge.display.svg import OIL, STEEL, around, arrow, box, circle, dimension, line, note, shape, text

_SHARES = np.linspace(0, 1, 40).tolist()


def wedge() -> list[str]:
    plate = Wedge(1, 1, 2.5, 1, 1)
    hump = [complex(-150 + 300 * x, -30 - 80 * plate.pressure(x) / plate.peak_pressure) for x in _SHARES]
    return [
        shape(hump, PRESSURE_FILL, BLUE),
        text(60 - 55j, "pressure"),
        shape([-150 + 10j, 150 + 58j, 150 + 90j, -150 + 90j], OIL, "none"),
        shape([-150 - 30j, 150 - 30j, 150 + 58j, -150 + 10j]),
        box(-200 + 90j, 200 + 104j),
        *dimension(-162 + 10j, -162 + 90j, "h₁", -16),
        *dimension(162 + 58j, 162 + 90j, "h₀", 16),
        arrow(-40 + 118j, 40 + 118j),
        text(52 + 118j, "u"),
    ]


def shear() -> list[str]:
    return [
        box(-150 - 40j, 150 + 60j, OIL),
        box(-150 - 60j, 150 - 40j),
        box(-190 + 60j, 190 + 80j),
        *(arrow(complex(-60, y), complex(-60 + 1.2 * (60 - y), y)) for y in (-30, -10, 10, 30)),
        line([-60 + 60j, 60 - 40j], INK, 1, (4, 3)),
        arrow(-30 - 80j, 60 - 80j),
        text(70 - 80j, "speed u", "start"),
        *dimension(165 - 40j, 165 + 60j, "h", 14),
        text(98j, "at rest"),
    ]


def capillary(radius: str = "r", length: str = "l", pressure: str = "p") -> list[str]:
    across = np.linspace(-1, 1, 21).tolist()
    return [
        box(-150 - 45j, 150 + 45j, OIL),
        box(-150 - 57j, 150 - 45j),
        box(-150 + 45j, 150 + 57j),
        line([complex(-70 + 110 * (1 - y * y), 45 * y) for y in across], BLUE, 2.5),
        *(arrow(complex(-70, 45 * y), complex(-70 + 110 * (1 - y * y), 45 * y)) for y in (-0.6, 0, 0.6)),
        arrow(-205 + 0j, -155 + 0j),
        text(-215 - 74j, f"pressure {pressure}", "start"),
        line([50 + 0j, 190 + 0j], INK, 1, (8, 3, 2, 3)),
        *dimension(120 + 0j, 120 - 45j, "", 0),
        text(120 - 74j, f"radius {radius}"),
        *dimension(-150 + 80j, 150 + 80j, f"length {length}", 16j),
    ]


def _ring(centre: complex, offset: complex, size: float = 1.0) -> list[str]:
    return [
        circle(centre, 112 * size),
        circle(centre, 100 * size, "#e3b02bb0"),
        circle(centre + offset * size, 72 * size, STEEL),
    ]


def journal() -> list[str]:
    offset = around(18, 0.85)
    return [
        *_ring(0j, offset),
        line([-20j, 112j], INK, 1, (4, 3)),
        line([0j, around(112, 0.85)], INK, 1, (4, 3)),
        line([0j, offset], RED, 4),
        arrow(*(offset + around(56, angle) for angle in np.linspace(2.3, 3.9, 10).tolist())),
        *note(offset / 2, -135 - 70j, "offset e"),
        *note(around(95, 0.85), 90 + 110j, "thinnest film h₀"),
        *note(around(48, 0.42), -105 + 105j, "attitude angle"),
        line([around(48, angle) for angle in np.linspace(0, 0.85, 10).tolist()]),
        *note(around(80, -1.75), -135 + 20j, "oil"),
        *note(around(106, 2.2), 135 - 90j, "shell"),
        *note(offset + 45, 135 - 10j, "journal"),
    ]


def measuring() -> list[str]:
    centre = -95 + 0j
    return [
        *_ring(centre, around(14, 0.8), 0.85),
        line([centre + 10 + 10j, 150 + 10j, 150 - 28j]),
        line([centre - 95j, centre - 115j, 50 - 115j]),
        line([50 - 128j, 50 - 102j], INK, 2),
        line([58 - 122j, 58 - 108j], INK, 4),
        line([58 - 115j, 150 - 115j, 150 - 68j]),
        circle(150 - 48j, 20, "none"),
        line([136 - 62j, 164 - 34j]),
        line([164 - 62j, 136 - 34j]),
        text(122 - 48j, "lamp", "end"),
        text(54 - 88j, "battery"),
        *note(centre + around(80, 0.8), 30 + 80j, "the oil insulates"),
    ]


def _axes(across: str, up: str) -> list[str]:
    return [
        arrow(-180 + 95j, 200 + 95j),
        arrow(-180 + 95j, -180 - 115j),
        text(200 + 116j, across, "end"),
        text(-170 - 112j, up, "start"),
    ]


def stribeck() -> list[str]:
    rising = [complex(-70 + 260 * x, 72 - 75 * (math.sqrt(x + 0.1) - math.sqrt(0.1))) for x in _SHARES]
    falling = [complex(-178 + 108 * x, 72 - 155 * (1 + math.cos(math.pi * x)) / 2) for x in _SHARES]
    return [
        shape([-180 - 90j, -70 - 90j, -70 + 95j, -180 + 95j], OCHRE + "33", "none"),
        shape([-70 - 90j, 195 - 90j, 195 + 95j, -70 + 95j], GREEN + "22", "none"),
        *_axes("speed", "friction coefficient"),
        line([*falling, *rising], BLUE, 3),
        text(-105 - 70j, "mixed"),
        text(60 - 70j, "full film"),
        *note(-70 + 72j, -20 - 5j, "lift-off"),
    ]


def region() -> list[str]:
    hyperbola = [complex(x, 95 - 26000 / (x + 180)) for x in np.linspace(-45, 195, 30).tolist()]
    return [
        shape([-180 + 95j, -70 - 45j, *(p for p in hyperbola if p.imag >= -45), 195 + 95j], GREEN + "33", "none"),
        *_axes("speed", "pressure"),
        line([-180 + 95j, -30 - 96j], BLUE, 2.5),
        line([-180 - 45j, 195 - 45j], INK, 2, (7, 4)),
        line(hyperbola, VERMILION, 2.5),
        text(-125 - 5j, "film", "end"),
        text(195 - 60j, "strength", "end"),
        text(150 - 2j, "heat"),
        text(-10 + 50j, "permitted"),
    ]


def roughness() -> list[str]:
    def ragged(level: float, height: float, phase: float) -> list[complex]:
        waves = (math.sin(1.9 * step + phase) * math.cos(0.53 * step) for step in range(41))
        return [complex(-170 + 7.5 * step, level + height * wave) for step, wave in enumerate(waves)]

    upper, lower = ragged(-30, 9, 0), ragged(35, 20, 1)
    return [
        shape([*upper, *reversed(lower)], OIL, "none"),
        shape([*upper, 130 - 95j, -170 - 95j], STEEL),
        shape([*lower, 130 + 105j, -170 + 105j]),
        text(-20 - 70j, "journal"),
        text(-20 + 85j, "shell"),
        *dimension(145 - 39j, 145 - 21j, "δ", 14),
        *dimension(145 + 15j, 145 + 55j, "Δ", 14),
        *dimension(185 - 39j, 185 + 55j, "h₀", 16),
    ]


def heat() -> list[str]:
    rays = [arrow(around(92, angle), around(125, angle), colour=VERMILION) for angle in (2.3, 2.85, 3.43, 3.98)]
    return [
        box(-110 + 70j, 110 + 100j),
        *_ring(0j, around(14, 0.8), 0.76),
        *rays,
        text(105 - 105j, "to the air", "start"),
        arrow(-190 + 10j, -78 + 10j, colour=BLUE),
        text(-195 - 8j, "cool oil in", "start"),
        arrow(78 + 10j, 190 + 10j, colour=VERMILION),
        text(205 - 8j, "warm oil out", "end"),
        text(5 + 5j, "journal"),
        *note(around(71, 0.6), 60 + 118j, "friction heats the film"),
    ]


def whirl() -> list[str]:
    spiral = [around(6 + 2.6 * turn, turn) for turn in np.linspace(0, 17, 110).tolist()]
    return [
        circle(-110 + 0j, 80, OIL),
        circle(-88 + 0j, 50, STEEL),
        arrow(-88 + 0j, -130 + 0j),
        arrow(-88 + 0j, -88 - 44j, colour=RED),
        *note(-120 + 0j, -150 + 105j, "back"),
        *note(-88 - 30j, -75 - 105j, "and sideways"),
        arrow(*(120 + point for point in spiral), colour=RED),
        text(120 + 90j, "the centre's path"),
    ]


def lemon() -> list[str]:
    half = [around(100 - 22 * math.cos(angle), angle) for angle in np.linspace(-math.pi / 2, math.pi / 2, 30).tolist()]
    return [
        circle(0j, 115),
        shape([*half, *(-point for point in half)], "#e3b02bb0"),
        circle(0j, 70, STEEL),
        arrow(*(around(54, angle) for angle in np.linspace(2.3, 3.9, 10).tolist())),
        *note(around(77, -0.8), -135 + 95j, "one wedge"),
        *note(around(77, math.pi - 0.8), 130 - 95j, "another"),
        *note(-86 + 0j, -140 - 30j, "the joint"),
    ]


def ends() -> list[str]:
    parts = []
    for middle, half, height, name in ((-145, 35, 45, "short"), (80, 105, 110, "long")):
        power = 2 if name == "short" else 4
        hump = [complex(middle + half * (2 * x - 1), 20 - height * (1 - abs(2 * x - 1) ** power)) for x in _SHARES]
        parts += [shape(hump, PRESSURE_FILL, BLUE), box(middle - half + 20j, middle + half + 34j, OIL)]
        parts += [box(middle - half + 34j, middle + half + 56j), text(middle + 78j, f"a {name} bearing")]
        parts += [
            arrow(middle + side * half + 27j, middle + side * (half + 28) + 27j, colour=OCHRE) for side in (-1, 1)
        ]
    return parts


SKETCHES: dict[str, Callable[[], list[str]]] = {
    each.__name__: each
    for each in (wedge, shear, capillary, journal, measuring, stribeck, region, roughness, heat, whirl, lemon, ends)
}
