"""Bores and pressure."""

import math
from dataclasses import replace

import numpy as np

from calc import Bore, NoSolution, construction, friction, verdict
from calc.models import reynolds
from calc.reynolds import classic
from oilwedge import ui
from oilwedge.display import check_views, journal_drawing
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.maps import PressureField
from oilwedge.display.tables import Rows, Table, faded

ui.begin(__file__)
result = ui.bearing("rotor_mass")
running, solution, units = ui.running(result), result.models["reynolds"], ui.units()
bearing, detail = running.bearing, solution.detail
if not (detail and solution.min_film and solution.friction_coefficient):
    raise NoSolution(result.no_film)
film, scale = detail.film, running.pressure_scale
wetted = bearing.bore.arc * len(bearing.bore.centres) / math.tau
petroff = friction.petroff(running.effect, bearing.relative_clearance, wetted)

ui.figures(
    ("Peak pressure", detail.peak_pressure, "pressure"),
    ("Attitude angle", detail.attitude, "angle"),
    ("μ, Reynolds", solution.friction_coefficient, "number"),
    ("μ, Petroff: centred and round", petroff, "number"),
)
peak = units.show(detail.peak_pressure / running.pressure, digits=3)
ui.verdict(
    "caution" if solution.film_doubts else "unknown",
    " ".join([f"The peak is {peak} times the mean pressure.", *solution.film_doubts]),
)

left, right = ui.columns(2, 3)
with left:
    ui.drawing(journal_drawing.section(detail, solution.min_film, units))
with right:
    ui.chart(PressureField(film, scale, bearing.length))

# The closed forms are for a round bore, so they take the loaded pad's own eccentricity.
offset, thinnest = math.hypot(*film.offsets[0]), math.atan2(film.offsets[0, 1], film.offsets[0, 0])
turn = math.pi + math.pi * np.linspace(-1, 1, 161) * np.abs(np.linspace(-1, 1, 161))
angles, top = turn - math.pi + thinnest, detail.peak_pressure
long, short = (
    classic.sommerfeld_long(turn, offset) * scale,
    classic.ocvirk_short(turn, offset, bearing.length_ratio) * scale,
)
high = min(max(long.max(), short.max(), top), 4 * top) * 1.1
caption = "The closed forms are for a full round bore at the same position. A line fades outside its range of l/d, and may run off the top."
chart = Chart(
    Axis("Angle from the load", "angle"), Axis("Mid-plane pressure", "pressure", low=-high / 2, high=high), caption, 340
)
for pad_angles, pressure in zip(film.angles, film.pressure, strict=True):
    chart.line("Reynolds", pad_angles, pressure[:, 0] * scale)
chart.line("Sommerfeld, long (l/d ≥ 2)", angles, long, bearing.length_ratio >= 2)
chart.line(
    "Gümbel's half film (l/d ≥ 2)", angles, classic.gumbel_half_film(turn, offset) * scale, bearing.length_ratio >= 2
)
chart.line("Ocvirk, short (l/d ≤ 0.5)", angles, short, bearing.length_ratio <= 0.5)
ui.chart(chart)

ui.heading("The same duty in other bores")
bores = {
    "Full": Bore(),
    "Half shell": Bore.of("partial"),
    "Two-groove": Bore.of("two-groove"),
    "Lemon, preload 0.5": Bore.of("lemon", preload=0.5),
}
shapes = {"Yours": bearing} | {name: replace(bearing, bore=bore) for name, bore in bores.items()}
if 0.06 <= bearing.diameter <= 0.5:
    aeg = construction.aeg_bore(bearing.diameter)[0]
    shapes["AEG's shimmed bore"] = replace(
        bearing, bore=Bore.of("lemon", preload=aeg.preload), radial_clearance=aeg.crown_clearance
    )
rows: Rows = []
for name, shape in shapes.items():
    each = reynolds(replace(running, bearing=shape), result.case.assumptions.roughness)
    numbers = (
        each.min_film,
        each.friction_power,
        each.detail.peak_pressure if each.detail else None,
        each.detail.side_flow if each.detail else None,
    )
    margin = verdict.whirl_criterion(replace(result.case, bearing=shape), each).margin
    rows.append([name, shape.radial_clearance, *(faded(number, each.film_doubts) for number in numbers), margin])
columns = [
    "Bore",
    "Radial clearance|clearance",
    "Thinnest film|film",
    "Loss|power",
    "Peak|pressure",
    "Side flow|flow",
    "Whirl margin",
]
ui.table(Table("bores", columns, rows, "By Reynolds, at one viscosity. Pads are 160° long."))

w = check_views.symbols(running)
w.let(w=wetted, c=bearing.pad_clearance)
w.add(
    "The load that Reynolds is solved for",
    "So = (p/(η*ω))*(c/r)**2",
    running.sommerfeld,
    note="c is the pad clearance.",
)
w.add(
    "Petroff's friction", "μ = π*w*η*ω/(p*ψ)", petroff, note="w is the share of the circumference that the pads cover."
)
ui.working(w.steps)
