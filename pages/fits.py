"""Finish and fits."""

import numpy as np
import streamlit as st

from calc import InputError, clearance, fits, materials
from calc.models import MODELS
from oilwedge import ui
from oilwedge.display import check_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Cell, Rows, Table, faded

ui.begin(__file__)
(other,) = ui.ask("fits.other")
result = ui.bearing("journal_roughness", "shell_roughness")
running, roughness, units = ui.running(result), result.case.assumptions.roughness, ui.units()
bearing, own = running.bearing, result.models["reynolds"]


def film_at(diametral: float, model: str = "reynolds") -> float:
    """Return a model's thinnest film at another clearance; NaN, shown as a dash, if it is too thin."""
    return float(check_views.film_over_clearances(model, running, np.array([diametral / 2]))[0])


def judged(film: float) -> Cell:
    return faded(film, film < roughness)


try:
    extra = [fits.iso_fit(other, bearing.diameter)] if other else []
except InputError as fault:
    raise InputError("fits.other", fault.cause) from None
names = dict.fromkeys([*filter(None, [bearing.fit]), *fits.RUNNING_FITS] if bearing.diameter <= 0.5 else [])
listed = extra + [fits.iso_fit(name, bearing.diameter) for name in names]
films = {fit: [film_at(fit.least), film_at(fit.greatest)] for fit in listed}
clear = [fit.name for fit, ends in films.items() if all(end >= roughness for end in ends)]

ui.figures(
    ("Thinnest film, Reynolds", own.min_film, "film"),
    ("Roughness δ + Δ", roughness, "film"),
    ("Your D − d", 2 * bearing.radial_clearance, "clearance"),
)
holds = (own.min_film or 0) >= roughness
among = (
    f"{len(clear)} of the {len(films)} ISO fits below clear it at both ends."
    if listed
    else "The ISO tables here end at 500 mm."
)
ui.verdict(holds, f"Your film {'clears' if holds else 'does not clear'} the roughness. {among}")

gaps = np.geomspace(min(1e-4, bearing.relative_clearance), max(6e-3, bearing.relative_clearance), 70) * bearing.diameter
chart = Chart(
    Axis("Diametral clearance", "clearance", log=True),
    Axis("Thinnest film", "film", low=0),
    "At one viscosity. A tight fit also runs hotter; “Design a bearing” allows for that.",
)
for key in ("schiebel", "gumbel", "reynolds"):
    values = check_views.film_over_clearances(key, running, gaps / 2)
    chart.line(MODELS[key].name, gaps, values, values >= roughness)
if listed:
    chosen = listed[0 if extra or bearing.fit else 1]
    chart.band(chosen.name, chosen.least, chosen.greatest)
ui.chart(chart.level(roughness, "roughness δ + Δ").mark(2 * bearing.radial_clearance, own.min_film))

ui.heading("ISO 286 fits")
rows: Rows = [
    [
        fit.name,
        fit.least,
        fit.greatest,
        *map(judged, ends),
        "yes" if fit.name in clear else "no",
    ]
    for fit, ends in films.items()
]
columns = [
    "Fit",
    "Least D − d|clearance",
    "Greatest D − d|clearance",
    "Film at the least|film",
    "Film at the greatest|film",
    "Clears",
]
ui.table(
    Table(
        "iso-fits",
        columns,
        rows,
        "Films by Reynolds. These are measured clearances, without the roughness that (40) adds.",
    )
)

ui.heading("The book's fits")
rows = []
for name, (count, _) in fits.BOOK_FITS.items():
    gap = fits.book_fit_clearance(name, bearing.diameter, roughness)
    allowed = clearance.pressure_for_clearance(
        running.viscosity, running.speed, bearing.diameter, bearing.length, gap / 2
    )
    rows.append([name, count, gap, allowed, judged(film_at(gap, "gumbel")), judged(film_at(gap))])
columns = [
    "Fit",
    "Units z",
    "Mean D − d|clearance",
    "Pressure by (39)|pressure",
    "Film, Gümbel|film",
    "Film, Reynolds|film",
]
ui.table(Table("book-fits", columns, rows))

with st.expander("The book's tables of roughness"):
    finishes = [
        [*row, row[2] + row[3], "yes" if (own.min_film or 0) >= row[2] + row[3] else "no"]
        for row in materials.finishes(bearing.diameter)
    ]
    ui.table(
        Table(
            "roughness",
            ["Author", "Finish", "Journal δ|film", "Shell Δ|film", "Sum|film", "Your film clears it"],
            finishes,
        )
    )
w = check_views.symbols(running)
w.let(
    d=bearing.diameter * 1000,
    δ=result.case.assumptions.journal_roughness * 1000,
    Δ=result.case.assumptions.shell_roughness * 1000,
)
for name, unit in (("DIN sL", "0.005*d**(1/3)"), ("ISA 8", "(0.00045*sqrt(d) + d/10**6)")):
    w.let(z=fits.BOOK_FITS[name][0])
    w.add(
        f"D − d for {name}, (40)–(42)",
        f"s = z*{unit} + 2*(δ + Δ)",
        1000 * fits.book_fit_clearance(name, bearing.diameter, roughness),
        "mm",
    )
ui.working(w.steps, "In millimetres.")
