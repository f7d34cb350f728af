"""Sketches of today's machines. Each fits 440 × 260 round the origin."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from oilwedge.display.styles import BLUE, INK
from oilwedge.display.svg import OIL, STEEL, around, arrow, blend, box, circle, dimension, line, note, shape, text

_COOL_TO_HOT = np.array([(120, 170, 215), (250, 240, 190), (245, 150, 70), (185, 25, 45)])


def _turning(centre: complex, radius: float) -> str:
    return arrow(*(centre + around(radius, angle) for angle in np.linspace(2.3, 3.9, 10).tolist()))


def hot_spot() -> list[str]:
    centre, parts = around(16, 0.75), [circle(0j, 116)]
    for start, end in pairwise(np.linspace(-math.pi, math.pi, 49).tolist()):
        warmth = math.exp(-(((start - 1.25) / (1.5 if start < 1.25 else 1.7)) ** 2))
        colour = blend(_COOL_TO_HOT, warmth)
        parts.append(shape([centre, around(94, start), around(94, end)], colour, colour))
    return [
        *parts,
        circle(centre, 70, STEEL),
        _turning(centre, 52),
        arrow(centre, centre + 45j),
        text(centre + 24j - 8, "load", "end"),
        arrow(-128j, -96j, colour=BLUE),
        text(-12 - 122j, "cool oil", "end"),
        *note(around(94, 1.25), 140 + 10j, "hot spot"),
        *note(around(90, 0.75), 110 + 108j, "thinnest film"),
    ]


def tilting_pads() -> list[str]:
    parts = [circle(0j, 118, "none"), circle(0j, 68, STEEL), _turning(0j, 52)]
    for pivot in (np.arange(5) * math.tau / 5 - math.pi / 5).tolist():
        spread = np.linspace(-0.5, 0.5, 9).tolist()
        face, back = ([around(radius - 9 * each, pivot + each) for each in spread] for radius in (78, 102))
        parts += [shape([*face, *(around(68, pivot + each) for each in reversed(spread))], OIL, "none")]
        parts += [
            shape([*face, *reversed(back)]),
            shape([around(102, pivot), *(around(118, pivot + s) for s in (-0.07, 0.07))], INK),
        ]
        parts.append(arrow(around(62, pivot), around(22, pivot), colour=BLUE))
    return [*parts, *note(around(112, math.pi / 5), 135 + 112j, "pivot"), *note(around(88, 2.1), 140 - 80j, "pad")]


def jeffcott() -> list[str]:
    shares = np.linspace(-1, 1, 31).tolist()
    parts = [line([-190 - 20j, 190 - 20j], INK, 1, (8, 3, 2, 3))]
    for side in (-160, 160):
        coil = [complex(side + 9 * (-1) ** turn * (0 < turn < 9), 5 * turn - 4) for turn in range(10)]
        parts += [box(side - 20 - 36j, side + 20 - 4j, OIL), line(coil), box(side - 26 + 41j, side + 26 + 51j)]
    return [
        *parts,
        line([complex(160 * each, -20 + 36 * math.cos(each * math.pi / 2)) for each in shares], STEEL, 9),
        box(-14 - 54j, 14 + 86j, STEEL),
        circle(62j, 6, INK),
        *note(62j, 50 + 100j, "unbalance U"),
        text(-74j, "mass, m on each bearing"),
        *note(-75 + 7j, -85 + 85j, "shaft, k"),
        text(160 + 68j, "film"),
    ]


def seat() -> list[str]:
    parts = []
    lean = complex(math.cos(0.11), math.sin(0.11))
    for middle, turn, name in ((-110, 1, "fixed: the edge touches"), (110, lean, "in a spherical seat")):
        if turn != 1:
            parts.append(circle(middle + 0j, 84, "none"))
        for corners, fill in (((-34, 34), OIL), ((34, 52), "#8a909955"), ((-52, -34), "#8a909955")):
            outline = [
                complex(x, y) for x, y in ((-64, corners[0]), (64, corners[0]), (64, corners[1]), (-64, corners[1]))
            ]
            parts.append(shape([middle + point * turn for point in outline], fill))
        parts.append(shape([middle + point * lean for point in (-98 - 24j, 98 - 24j, 98 + 27j, -98 + 27j)], STEEL))
        parts.append(text(middle + 108j, name))
    return [*parts, circle(-46 + 34j, 4, INK), *dimension(-174 - 70j, -46 - 70j, "l", -14j), text(-195 + 2j, "γ")]


def three_pads() -> list[str]:
    shares = np.linspace(0, 1, 21).tolist()
    faces: dict[str, tuple[Callable[[float], float], float | None]] = {
        "offset pivot": (lambda x: 32 - 22 * x, 0.62),
        "crowned": (lambda x: 10 + 46 * (x - 0.72) ** 2, 0.5),
        "tapered land": (lambda x: 10 + 24 * max(1 - x / 0.75, 0), None),
    }
    parts = [box(-215 - 62j, 215 - 36j, STEEL), arrow(-40 - 80j, 40 - 80j)]
    for left, (name, (gap, pivot)) in zip((-205, -60, 85), faces.items(), strict=True):
        face = [complex(left + 120 * x, -36 + gap(x)) for x in shares]
        parts += [shape([*face, left + 120 - 36j, left - 36j], OIL, "none"), text(left + 60 + 88j, name)]
        parts.append(shape([*face, left + 120 + (30j if pivot else 56j), left + (30j if pivot else 56j)]))
        if pivot:
            tip = left + 120 * pivot + 30j
            parts.append(shape([tip, tip + 12 + 26j, tip - 12 + 26j], INK))
    return parts


SKETCHES: dict[str, Callable[[], list[str]]] = {
    each.__name__: each for each in (hot_spot, tilting_pads, jeffcott, seat, three_pads)
}
