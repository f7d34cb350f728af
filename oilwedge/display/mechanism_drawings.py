"""The ball in its socket, and tackles."""

import math

import numpy as np

from calc.ball_pivot import Hypothesis
from calc.ropes import Tackle
from oilwedge.display import svg
from oilwedge.display.styles import INK, Style
from oilwedge.inputs.units import Units


def ball(law: Hypothesis, wrap: float, style: Style) -> svg.Drawing:
    """Return a pressure law drawn on the ball. All three laws share one scale."""
    radius, even, cut = 58.0, 30.0, 92.0
    angles = np.linspace(1e-4, 1, 60) ** 1.5 * wrap
    heights = np.minimum(law.pressure(angles, wrap) * math.sin(wrap) ** 2 * even, cut)
    half = list(map(svg.around, (radius + heights).tolist(), angles.tolist()))
    rim = [svg.around(radius, a) for a in np.linspace(wrap, -wrap, 41).tolist()]
    parts = [
        '<g transform="translate(0 -42)">',
        svg.shape([*(-p.conjugate() for p in reversed(half)), *half, *rim], style.colour + "66", style.colour),
        svg.circle(0j, radius),
        svg.line(rim, INK, 4),
        svg.arrow(-40j, 0j),
        svg.text(-25j + 12, "N"),
    ]
    unbounded = heights[0] >= cut
    if unbounded:
        parts += [svg.arrow(140j, 168j, colour=style.colour), svg.text(160j + 12, "to ∞", "start")]
    caption = f"{law.name.capitalize()} law: the pressure (coloured) on the ball" + (
        ": infinite at the pole, and cut off here." if unbounded else ""
    )
    return svg.Drawing(230, 260, [*parts, "</g>"], caption)


def source_tackle(tackle: Tackle, load: float, units: Units) -> svg.Drawing:
    """Return the source's tackle, with the force in each rope that holds the load."""
    count = len(tackle.falls)
    radius, drop = min(24.0, 140 / count), min(56.0, 140 / count)
    centres = [complex((index - (count - 1) / 2) * radius, -125 + radius + index * drop) for index in range(count)]
    parts = [svg.line([-180 - 150j, 180 - 150j], INK, 4), svg.line([complex(centres[0].real, -150), centres[0]])]
    for index, centre in enumerate(centres):
        last = index == count - 1
        parts += [
            svg.circle(centre, radius),
            svg.circle(centre, 2, INK),
            *_fall(centre - radius, tackle.falls[-1 - index] * load, units, 88),
        ]
        parts.append(
            svg.arrow(centre + radius, centre + radius + 55j)
            if last
            else svg.line([centre + radius, centres[index + 1]])
        )
    parts.append(svg.text(centres[-1] + radius + 8 + 45j, f"P = {units.show(tackle.pull * load, 'force', 3)}", "start"))
    parts += _load(centres[0].real - radius, centres[-1].real - radius, load, units)
    return svg.Drawing(
        400, 320, parts, f"One rope to each pulley, and every rope ends on the load. Forces in {units.unit('force')}."
    )


def block_and_tackle(tackle: Tackle, load: float, units: Units) -> svg.Drawing:
    """Return the ordinary tackle, with its pulleys spread out side by side."""
    count = len(tackle.falls)
    radius = min(24.0, 125 / count)
    parts = [svg.line([-180 - 150j, 180 - 150j], INK, 4)]
    right = radius * count - 30
    for index, force in enumerate(tackle.falls):
        upper = index % 2 == 0
        centre = complex(right - radius * (2 * index + 1), -110 if upper else 85)
        parts += [
            svg.circle(centre, radius),
            svg.circle(centre, 2, INK),
            svg.line([centre, complex(centre.real, -150 if upper else 120)]),
        ]
        top, bottom = (-110 if upper or index < count - 1 else -150), (120 if upper and index == count - 1 else 85)
        parts += _fall(complex(centre.real - radius, top), force * load, units, 10, bottom)
    parts += [
        svg.arrow(right - 110j, right - 30j),
        svg.text(right + 8 - 45j, f"P = {units.show(tackle.pull * load, 'force', 3)}", "start"),
        *_load(right - 2 * radius * count, right - 2 * radius, load, units),
    ]
    return svg.Drawing(400, 320, parts, f"The ordinary block and tackle: one rope. Forces in {units.unit('force')}.")


def _fall(top: complex, force: float, units: Units, label_at: float, bottom: float = 120) -> list[str]:
    number = units.show(force, "force", 3).split()[0]
    label = (
        f'<g transform="translate({top.real - 8:.1f} {label_at}) rotate(-90)" font-size="13">{svg.text(0j, number)}</g>'
    )
    return [svg.line([top, complex(top.real, bottom)]), label]


def _load(left: float, right: float, load: float, units: Units) -> list[str]:
    middle, half = (left + right) / 2, max(60, (right - left) / 2 + 16)
    return [
        svg.box(middle - half + 120j, middle + half + 152j),
        svg.text(middle + 136j, f"Q = {units.show(load, 'force', 3)}"),
    ]
