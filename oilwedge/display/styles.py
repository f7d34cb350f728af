"""Colours, dashes and shapes, the same in every chart and drawing."""

from dataclasses import dataclass
from html import escape

INK = "currentColor"
BLUE = "#2288d4"
VERMILION = "#dd6210"
GREEN = "#0aa37a"
PINK = "#cc6fa7"
OCHRE = "#b8900b"
GREY = "#8a9099"
VIOLET = "#8f7be0"
RED = "#e5325f"
"""For the user's own point."""


@dataclass(frozen=True)
class Style:
    """A colour that reads on light and dark, and a dash that reads without colour."""

    colour: str
    dash: tuple[int, ...] = ()


STYLES = {
    "Reynolds": Style(BLUE),
    "Schiebel": Style(VERMILION, (9, 5)),
    "Schiebel, full shell": Style(VERMILION, (3, 3)),
    "Gümbel": Style(GREEN, (11, 4, 2, 4)),
    "Gümbel 1914": Style(PINK, (2, 4)),
    "Falz": Style(OCHRE, (5, 5)),
    "Petroff": Style(GREY, (2, 3)),
}
"""A model's style, the same on every page."""
FITTED = Style(INK, (2, 5))
FITTED_REYNOLDS = Style(BLUE, (14, 6))
OTHERS = (Style(VIOLET), Style(OCHRE, (13, 5)), Style(GREY, (6, 3, 2, 3)), Style(PINK, (7, 7)), FITTED, Style(GREY))
SHAPES = {
    "circle": "M15 2a5 5 0 1 0 .1 0",
    "square": "M10 2h10v10h-10z",
    "triangle-up": "M15 1l6 11h-12z",
    "cross": "M13 1h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
    "triangle-down": "M15 13l6-11h-12z",
}
"""Each shape of a point, with its outline in a legend."""


def legend_html(glyphs: dict[str, str]) -> str:
    """Return a legend from each name's SVG. It is HTML and not part of the chart, so that it wraps on a phone."""
    entries = "".join(
        f'<span><svg viewBox="0 0 30 14" aria-hidden="true">{glyph}</svg>{escape(name)}</span>'
        for name, glyph in glyphs.items()
        if name
    )
    return f'<div class="ow-legend">{entries}</div>'
