"""A few SVG primitives. Points are complex numbers, with the imaginary part running down."""

import cmath
from collections.abc import Iterable
from dataclasses import dataclass
from html import escape

import numpy as np

from calc.constants import Array
from oilwedge.display.styles import INK

METAL = "#8a909955"
STEEL = "#9097a1"
OIL = "#e3b02b70"


@dataclass(frozen=True)
class Drawing:
    """A picture that scales with its column and takes the page's text colour."""

    width: int
    height: int
    parts: Iterable[str]
    caption: str

    def html(self) -> str:
        """Return the picture, centred on the origin, with its caption."""
        box = f"{-self.width / 2} {-self.height / 2} {self.width} {self.height}"
        return (
            f'<div class="ow-drawing"><svg viewBox="{box}" role="img" aria-label="{escape(self.caption)}" '
            f'style="max-width:{self.width * 1.15 / 16:.1f}rem">{"".join(self.parts)}</svg>'
            f'<p class="ow-caption">{escape(self.caption)}</p></div>'
        )


def blend(stops: Array, share: float) -> str:
    """Return the colour at a share of the way along (count, 3) even stops of red, green and blue."""
    places = np.linspace(0, 1, len(stops))
    return "#" + "".join(f"{round(np.interp(share, places, channel)):02x}" for channel in stops.T)


def outline(points: Iterable[complex], closed: bool = False) -> str:
    """Return the `d` of a path through points."""
    return "M" + "L".join(f"{p.real:.1f} {p.imag:.1f}" for p in points) + ("z" if closed else "")


def line(points: Iterable[complex], colour: str = INK, width: float = 1.5, dash: Iterable[int] = ()) -> str:
    """Return an open line."""
    dashes = " ".join(map(str, dash))
    stroke = f'stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}"'
    return f'<path d="{outline(points)}" fill="none" {stroke}/>'


def shape(points: Iterable[complex], fill: str = METAL, stroke: str = INK) -> str:
    """Return a filled polygon."""
    return f'<path d="{outline(points, True)}" fill="{fill}" stroke="{stroke}" stroke-width="1.2"/>'


def box(corner: complex, opposite: complex, fill: str = METAL) -> str:
    """Return an upright rectangle."""
    return shape([corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)], fill)


def circle(centre: complex, radius: float, fill: str = METAL, stroke: str = INK) -> str:
    """Return a circle."""
    place = f'cx="{centre.real:.1f}" cy="{centre.imag:.1f}" r="{radius:.1f}"'
    return f'<circle {place} fill="{fill}" stroke="{stroke}" stroke-width="1.2"/>'


def text(at: complex, words: str, anchor: str = "middle", colour: str = INK) -> str:
    """Return a label."""
    return (
        f'<text x="{at.real:.1f}" y="{at.imag + 5:.1f}" text-anchor="{anchor}" fill="{colour}">{escape(words)}</text>'
    )


def arrow(*points: complex, colour: str = INK) -> str:
    """Return a line with a head at its last point."""
    tip, back = points[-1], cmath.rect(10, cmath.phase(points[-2] - points[-1]))
    return line(points, colour, 2) + shape([tip, tip + back * (1 + 0.4j), tip + back * (1 - 0.4j)], colour, colour)


def dimension(start: complex, end: complex, words: str, shift: complex) -> list[str]:
    """Return a measure between two points, with its label shifted from the middle."""
    tick = cmath.rect(4, cmath.phase(end - start)) * 1j
    ends = [line([at - tick, at + tick], INK, 1) for at in (start, end)]
    return [line([start, end], INK, 1), *ends, text((start + end) / 2 + shift, words)]


def note(point: complex, at: complex, words: str) -> list[str]:
    """Return a label, with a line to the point that it names."""
    right = at.real >= point.real
    return [
        line([point, at], INK, 1),
        circle(point, 2, INK),
        text(at + (4 if right else -4), words, "start" if right else "end"),
    ]


def around(radius: float, angle: float) -> complex:
    """Return the point at an angle from straight down, turning anticlockwise on the page."""
    return 1j * cmath.rect(radius, -angle)
