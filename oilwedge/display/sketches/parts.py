"""Sketches of how bearings are built, and of the other machines. Each fits 440 × 260 round the origin."""

import cmath
import math
from collections.abc import Callable

import numpy as np

from oilwedge.display.journal_drawing import PRESSURE_FILL
from oilwedge.display.styles import BLUE, INK, OCHRE, RED
from oilwedge.display.svg import OIL, STEEL, around, arrow, box, circle, dimension, line, note, shape, text


def _arc(radius: float, first: float, last: float, centre: complex = 0j) -> list[complex]:
    return [centre + around(radius, angle) for angle in np.linspace(first, last, 30).tolist()]


def overhung(
    ratio: float = 1.3, diameter: str = "d", length: str = "l", load: str = "P", torque: str = ""
) -> list[str]:
    half = min(45.0, 95 / ratio)
    end = -70 + 2 * half * ratio
    pushes = np.linspace(-62, end - 6, max(2, int((end + 70) / 26))).tolist()
    twist = [complex(-160 + 12 * math.sin(a), -(half + 36) * math.cos(a)) for a in np.linspace(0, 3, 20).tolist()]
    return [
        box(complex(-200, -half - 22), complex(-70, half + 22), STEEL),
        box(complex(-70, -half), complex(end, half), STEEL),
        *(arrow(complex(x, half + 36), complex(x, half + 2), colour=BLUE) for x in pushes),
        text(complex(-62, half + 54), f"the bearing pushes with {load}", "start"),
        line([complex(-70, -half), complex(-70, half)], RED, 4),
        text(-78 + 0j, "root", "end"),
        *dimension(complex(-70, -half - 34), complex(end, -half - 34), "", 0),
        text(complex(-66, -half - 52), length, "start"),
        *dimension(complex(end + 12, -half), complex(end + 12, half), "", 0),
        text(complex(end + 20, 0), diameter, "start"),
        *([arrow(*twist, colour=OCHRE), text(complex(-210, -half - 52), torque, "start")] if torque else []),
    ]


def shell() -> list[str]:
    def lining(side: int, relieved: bool) -> str:
        face = [(-70, 46), (-52, 46), (-52, 53), (52, 53), (52, 46), (70, 46)] if relieved else [(-70, 46), (70, 46)]
        return shape([complex(x, side * y) for x, y in [*face, (70, 59), (-70, 59)]], "#cfd4dacc")

    backs = [
        [complex(70, side * 59), *(side * p for p in _arc(105, side * 0.73, -side * 0.73)), complex(-70, side * 59)]
        for side in (1, -1)
    ]
    return [
        box(-70 - 53j, 70 + 46j, OIL),
        box(-130 - 40j, 130 + 42j, STEEL),
        text(0j, "journal"),
        *map(shape, backs),
        lining(1, False),
        lining(-1, True),
        *note(25 - 47j, 95 - 80j, "hollow: less drag"),
        *note(-61 - 50j, -105 - 80j, "sealing rim"),
        *note(-40 + 52j, -105 + 80j, "white metal"),
        *note(around(105, 0.35), 90 + 108j, "spherical seat"),
    ]


def oil_ring() -> list[str]:
    centre = -45j
    return [
        box(-120 + 55j, 120 + 120j, OIL),
        line([-120 - 20j, -120 + 120j, 120 + 120j, 120 - 20j], INK, 3),
        circle(centre, 52, STEEL),
        line(_arc(93, 0, math.tau, -7j), OCHRE, 6),
        arrow(*_arc(36, 2.3, 3.9, centre)),
        arrow(*_arc(108, 1.2, 2.0, -7j), colour=OCHRE),
        text(centre + 8j, "shaft"),
        *note(around(93, -2.2) - 7j, -130 - 95j, "loose ring"),
        *note(-80 + 100j, -140 + 100j, "sump"),
        text(120 - 70j, "oil rides up", "start"),
    ]


def white_metal() -> list[str]:
    grains = [complex(-145 + 42 * step, 9 + 28 * (step * 7 % 3)) for step in range(8)]
    return [
        box(-170 - 75j, 170 - 22j, STEEL),
        text(-50j, "journal"),
        box(-170 - 22j, 170 + 6j, OIL),
        box(-170 + 6j, 170 + 85j, "#cfd4da55"),
        *(shape([at + cmath.rect(14, at.real + k * math.pi / 2) for k in range(4)], "#6b7380") for at in grains),
        *note(grains[3], -75 - 100j, "hard crystal"),
        *note(-120 + 72j, -60 + 108j, "soft metal, which gives way"),
        *note(70 - 6j, 105 - 100j, "oil pocket"),
    ]


def efflux() -> list[str]:
    return [
        box(-110 - 100j, 110 - 5j, "#2288d422"),
        shape([-60 - 85j, 60 - 85j, 60 - 25j, 5 - 15j, 5 + 25j, -5 + 25j, -5 - 15j, -60 - 25j], "#e3b02bb0"),
        line([25j, 90j], OCHRE, 3),
        box(-40 + 90j, 40 + 122j, OIL),
        line([-40 + 55j, -40 + 122j, 40 + 122j, 40 + 55j], INK, 2),
        *note(-85 - 50j, -125 - 50j, "water bath"),
        *note(5 + 12j, 70 + 25j, "a short, narrow tube"),
        *note(40 + 75j, 80 + 85j, "time 200 cm³"),
        text(-55j, "oil"),
    ]


def collars() -> list[str]:
    teeth = (-90, -15, 60)
    return [
        *(box(complex(-125, side * 34), complex(125, side * 92)) for side in (1, -1)),
        *(box(complex(x - 5, -70), complex(x + 35, 70), "#e3b02b") for x in teeth),
        box(-160 - 30j, 170 + 30j, STEEL),
        *(box(complex(x, -64), complex(x + 33, 64), "#9aa1ab") for x in teeth),
        arrow(-215 + 0j, -162 + 0j),
        text(-215 - 18j, "thrust", "start"),
        *note(-73 - 50j, -110 - 112j, "collar"),
        *note(94 - 50j, 100 - 112j, "flat faces rub"),
        *note(-17 + 36j, 10 + 112j, "oil enters at the root"),
    ]


def pad() -> list[str]:
    hump = [
        complex(-130 + 260 * x, -55 - 230 * x * (1 - x) / (2.2 - 1.2 * x) ** 2 * 2)
        for x in np.linspace(0, 1, 30).tolist()
    ]
    return [
        shape(hump, PRESSURE_FILL, BLUE),
        box(-190 - 55j, 190 - 35j, STEEL),
        arrow(140 - 70j, 195 - 70j),
        shape([-130 - 35j, 130 - 35j, 130 - 20j, -130 + 0j], OIL, "none"),
        shape([-130 + 0j, 130 - 20j, 132 + 25j, -128 + 45j]),
        shape([30 + 33j, 48 + 66j, 12 + 66j], INK),
        arrow(30 - 95j, 30 - 14j, colour=RED),
        line([-10j, 95j], INK, 1, (4, 3)),
        *dimension(85j, 30 + 85j, "e", 16j),
        *dimension(-130 + 120j, 132 + 120j, "", 0),
        text(-70 + 106j, "length a"),
        text(-140 - 18j, "inlet", "end"),
        text(56 + 56j, "pivot", "start"),
        text(-188 - 70j, "collar", "start"),
    ]


def equalisers() -> list[str]:
    parts = [box(-200 - 95j, 200 - 70j, STEEL), text(-110j, "collar"), line([-200 + 72j, 200 + 72j], INK, 4)]
    for x in (-130, 0, 130):
        parts += [box(x - 52 - 70j, x + 52 - 63j, OIL), box(x - 52 - 63j, x + 52 - 32j), circle(x - 23j, 9, STEEL)]
        parts += [box(x - 50 - 14j, x + 50 + 4j, STEEL), *(circle(x + side * 40 + 9j, 5, INK) for side in (-1, 1))]
    for x in (-65, 65):
        parts += [box(x - 38 + 14j, x + 38 + 34j), shape([x + 34j, x + 16 + 70j, x - 16 + 70j], INK)]
    return [
        *parts,
        text(-48j, "pad"),
        *note(65 + 24j, 100 + 100j, "lower rocker"),
        *note(-120 - 5j, -110 + 100j, "upper rocker"),
    ]


def ball() -> list[str]:
    centre, point = -25j, around(85, 0.6) - 25j
    return [
        shape([*_arc(85, -1.15, 1.15, centre), 130 + 10j, 130 + 105j, -130 + 105j, -130 + 10j]),
        circle(centre, 85, STEEL),
        arrow(centre - 70j, centre),
        text(centre - 45j + 14, "N"),
        line([centre + 85j, centre, point], INK, 1, (4, 3)),
        line([centre, centre + around(85, -1.15)], INK, 1, (4, 3)),
        text(centre + around(42, 0.3), "φ"),
        text(centre + around(42, -0.6), "φ₀"),
        arrow(point + around(42, 0.6), point, colour=BLUE),
        text(point + around(42, 0.6) + 14, "p"),
        text(-80 + 85j, "socket"),
    ]


def pulley(load: str = "Q", pull: str = "P") -> list[str]:
    centre = -45j
    return [
        circle(centre, 62),
        circle(centre, 12, STEEL),
        line([-82 + 70j, -80 + 10j, *_arc(66, -1.8, -4.6, centre), 56 + 5j, 50 + 70j], OCHRE, 5),
        arrow(-82 + 70j, -82 + 105j),
        arrow(50 + 70j, 50 + 105j),
        text(-82 + 118j, f"load {load}"),
        text(60 + 118j, f"pull {pull}"),
        line([centre, 60j], INK, 1, (4, 3)),
        *dimension(-82 + 52j, 52j, "R + ξ", -14j),
        *dimension(52j, 50 + 52j, "R − ξ", -14j),
        *note(centre + 8, 100 - 80j, "pin, radius r"),
    ]


def incline() -> list[str]:
    along = cmath.rect(1, -0.45)
    foot = -170 + 90j
    centre = foot + (190 - 24j) * along
    return [
        shape([foot, foot + 370 * along, foot + 370 * along.real]),
        shape([centre + corner * along for corner in (-34 - 24j, 34 - 24j, 34 + 24j, -34 + 24j)], OIL),
        arrow(centre, centre + 100 * along),
        text(centre + 100 * along - 16j, "pull P"),
        arrow(centre, centre + 85j),
        text(centre + 78j + 10, "weight Q", "start"),
        arrow(centre, centre - 85j * along, colour=BLUE),
        text(centre - 100j * along, "support N"),
        arrow(centre + (-34 + 18j) * along, centre + (-100 + 18j) * along, colour=RED),
        text(centre + (-110 - 12j) * along, "friction μ·N", "end"),
        text(foot + 62 - 13j, "α"),
    ]


SKETCHES: dict[str, Callable[[], list[str]]] = {
    each.__name__: each
    for each in (overhung, shell, oil_ring, white_metal, efflux, collars, pad, equalisers, ball, pulley, incline)
}
