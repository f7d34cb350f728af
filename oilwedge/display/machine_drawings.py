"""The six simple machines and the rollers, each with its forces. They follow the inputs, which are in SI."""

import cmath
import math

import numpy as np

from oilwedge.display import svg
from oilwedge.display.styles import BLUE, INK, OCHRE, RED
from oilwedge.display.svg import OIL, STEEL, around, arrow, box, circle, dimension, line, shape, text
from oilwedge.inputs.units import Units


def _force(name: str, value: float, units: Units) -> str:
    return f"{name} = {units.show(value, 'force', 3)}"


def _weight(top: complex, words: str) -> list[str]:
    return [box(top - 20, top + 20 + 28j), text(top + 44j, words)]


def drawer(depth: float, spacing: float, jams: bool) -> svg.Drawing:
    """Return a drawer from above, pulled by one of its two handles."""
    width = max(1.25 * spacing, 0.6 * depth)
    scale = min(270 / width, 130 / depth)
    half, deep, handle = max(scale * width / 2, 15), max(scale * depth / 2, 8), scale * spacing / 2
    parts = [box(complex(-half, -deep - 25), complex(half, deep - 25), OIL)]
    for side in (1, -1):
        corner = complex(side * half, -25 - side * deep)
        parts += [
            line([complex(side * (half + 3), -deep - 45), complex(side * (half + 3), deep - 5)], INK, 4),
            circle(complex(side * handle, deep - 19), 6, STEEL),
            arrow(corner + side * 45, corner + side * 5, colour=BLUE),
            text(corner + side * 56, "N"),
            arrow(corner - side * 7, corner - side * 7 - 32j, colour=RED),
            text(corner - side * 25 - 26j, "μ·N"),
        ]
    parts += [
        arrow(complex(handle, deep - 13), complex(handle, deep + 50)),
        text(complex(handle + 10, deep + 44), "pull", "start"),
        *dimension(
            complex(-handle, deep + 8), complex(handle, deep + 8), "spacing s", 16j - (45 if handle < 45 else 0)
        ),
        *dimension(complex(0, -deep - 25), complex(0, deep - 25), "depth L", 34),
    ]
    outcome = "Their friction μ·N outgrows any pull." if jams else "Their friction μ·N is less than the pull."
    return svg.Drawing(440, 270, parts, f"From above. The pull twists two corners against the guides. {outcome}")


def capstan(
    drum: float, shaft: float, turns: float, load: float, pulls: tuple[float, float], units: Units
) -> svg.Drawing:
    """Return a shaft that a rope turns by friction, with a load on its drum."""
    scale, centre = 70 / max(drum, shaft), -35j
    big, small = max(scale * shaft, 6), max(scale * drum, 6)
    wheels = sorted([(big, svg.METAL), (small, STEEL)], reverse=True)
    parts = [circle(centre, radius, fill) for radius, fill in wheels]
    parts += [
        line([centre + around(big + 3, angle) for angle in np.linspace(0, math.tau, 50).tolist()], OCHRE, 4),
        arrow(centre - (big + 3) * 1j, centre + 130 - (big + 3) * 1j, colour=OCHRE),
        text(centre + 90 - (big + 19) * 1j, _force("tight P₁", pulls[0], units), "start"),
        arrow(centre + (big + 3) * 1j, centre + 130 + (big + 3) * 1j, colour=OCHRE),
        text(centre + 80 + (big + 21) * 1j, _force("slack P₂", pulls[1], units), "start"),
        line([centre - small, complex(-small, 72)]),
        *_weight(complex(-small, 72), _force("Q", load, units)),
        *svg.note(centre + around(big, -2.3), -105 - 110j, "shaft, radius R"),
        *svg.note(centre + around(small, -1.7), -105 - 50j, "drum, radius r"),
    ]
    return svg.Drawing(460, 270, parts, f"The rope (yellow) makes {turns:g} turns round the shaft.")


def windlass(drum: float, journal: float, crank: float, load: float, force: float, units: Units) -> svg.Drawing:
    """Return a drum that a crank turns."""
    scale, centre = min(150 / crank, 65 / max(drum, journal)), -45 - 45j
    wheel, pin, hand = max(scale * drum, 5), max(scale * journal, 3), centre + scale * crank
    parts = [circle(centre, radius, fill) for radius, fill in sorted([(wheel, svg.METAL), (pin, STEEL)], reverse=True)]
    parts += [
        line([centre, hand], INK, 5),
        circle(hand, 6, STEEL),
        arrow(hand, hand + 70j),
        text(hand + 86j, _force("P", force, units)),
        text(hand - 20j, "crank R", "start"),
        line([centre - wheel, complex(centre.real - wheel, 70)], OCHRE, 3),
        *_weight(complex(centre.real - wheel, 70), _force("Q", load, units)),
        *svg.note(centre + around(wheel, -2.4), -130 - 115j, "drum r"),
        *svg.note(centre + around(pin, 2.6), 10 - 118j, "journal ρ, where it rubs"),
    ]
    return svg.Drawing(440, 270, parts, "The windlass, seen along its shaft.")


def on_slope(
    angle: float, direction: float, load: float, force: float, units: Units, rising: bool, wheels: bool = False
) -> svg.Drawing:
    """Return a load on a slope, with a force at `direction` to the horizontal. Friction opposes its motion."""
    along = cmath.rect(1, -angle)
    run = min(340 / along.real, 200 / max(abs(along.imag), 1e-9)) * along
    foot = -run / 2 + 25j
    centre = foot + run / 2 - (30j if wheels else 18j) * along
    tip, ground = centre + cmath.rect(95, -direction), max(foot.imag, (foot + run).imag) + 6
    drag = centre + (-85 if rising else 85) * along + 13j * along
    parts = [
        shape([foot, foot + run, complex((foot + run).real, ground), complex(foot.real, ground)]),
        shape([centre + corner * along for corner in (-30 - 18j, 30 - 18j, 30 + 18j, -30 + 18j)], OIL),
        *(circle(centre + (x + 20j) * along, 10, STEEL) for x in ((-18, 18) if wheels else ())),
        arrow(centre + 13j * along, drag, colour=RED),
        text(drag - 8 - 14j if rising else drag + 22 + 42j, "friction", "end"),
        arrow(centre, tip),
        text(complex(-215, -125), _force("P", force, units), "start"),
        text(tip - 14j - 6, "P"),
        arrow(centre, centre + 85j),
        text(centre + 10 + 80j, _force("Q", load, units), "start"),
    ]
    return svg.Drawing(
        440, 280, parts, f"The slope is {math.degrees(angle):.3g}°. Friction (red) acts against the motion."
    )


def rollers(radius: float, load: float, push: float, units: Units) -> svg.Drawing:
    """Return a load on two rollers."""
    parts = [
        line([-200 + 70j, 200 + 70j], INK, 4),
        box(-115 - 55j, 135 + 0j, OIL),
        *(circle(x + 35j, 34, STEEL) for x in (-55, 75)),
        *dimension(-55 + 35j, -89 + 35j, "", 0),
        text(-96 + 35j, f"r = {units.show(radius, 'length', 3)}", "end"),
        arrow(10 - 105j, 10 - 57j),
        text(20 - 92j, _force("Q", load, units), "start"),
        arrow(-200 - 28j, -117 - 28j),
        text(-215 - 48j, _force("H", push, units), "start"),
        arrow(87 + 105j, 87 + 72j, colour=BLUE),
        line([75 + 35j, 75 + 100j], INK, 1, (4, 3)),
        text(68 + 100j, "the ground's push, shifted ahead by f", "end"),
    ]
    return svg.Drawing(440, 240, parts, "Roller and ground give a little, so the support shifts ahead, and resists.")
