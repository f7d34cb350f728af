"""Finish and fits."""

import numpy as np

from calc import Check, InputError, fits, materials
from calc.constants import MM
from calc.models import MODELS
from calc.studies.film import FILM_MODELS, film_over_clearances
from calc.studies.fits import BookFit, FitFilms, every_fit
from calc.working import Working
from oilwedge import ui
from oilwedge.display import verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Column, Rows, Table, faded
from oilwedge.inputs.cases import FILM_KEYS
from oilwedge.words import sentences

USUAL_FIT = "H7/f7"
TOLERANCE_UNITS = {"DIN sL": "0.005*d**(1/3)", "ISA 8": "(0.00045*sqrt(d) + d/10**6)"}

say = ui.begin(__file__)


def other_fit(name: str, diameter: float) -> fits.Fit | None:
    try:
        return fits.iso_fit(name, diameter) if name else None
    except InputError as fault:
        raise InputError("fits.other", fault.cause) from None


def answer(result: Check, listed: list[FitFilms]) -> None:
    film, roughness = result.reynolds.min_film, result.case.assumptions.roughness
    ui.figures(
        ("Thinnest film, Reynolds", film, "film"),
        ("Roughness, shaft + shell", roughness, "film"),
        ("Your diametral clearance", 2 * result.case.bearing.radial_clearance, "clearance"),
    )
    criterion = result.criterion("film")
    among = say("among", count=sum(each.clears for each in listed), total=len(listed)) if listed else say("no_fits")
    ui.verdict(criterion.status, sentences(verdict.reason(criterion, result, ui.units()), among))


def film_chart(result: Check, shaded: fits.Fit | None) -> Chart:
    running, roughness = result.loaded(), result.case.assumptions.roughness
    relative = running.bearing.relative_clearance
    gaps = np.geomspace(min(1e-4, relative), max(6e-3, relative), 70) * running.bearing.diameter
    axis = Axis("Diametral clearance", "clearance", log=True)
    chart = Chart(axis, Axis("Thinnest film", "film", low=0), say("chart"))
    for key in FILM_MODELS:
        films = film_over_clearances(key, running, gaps / 2, rough=True)
        chart.line(MODELS[key].name, gaps, films, films >= roughness)
    if shaded:
        chart.band(shaded.name, shaded.least, shaded.greatest)
    chart.level(roughness, "roughness δ + Δ")
    chart.mark(2 * running.bearing.radial_clearance, result.reynolds.min_film)
    return chart


def iso_table(listed: list[FitFilms], roughness: float) -> Table:
    columns = [
        Column("Fit"),
        Column("Tightest clearance", "clearance"),
        Column("Loosest clearance", "clearance"),
        Column("Film, tightest", "film"),
        Column("Film, loosest", "film"),
        Column("Clears the roughness"),
    ]
    rows: Rows = []
    for each in listed:
        films = [faded(film, film < roughness) for film in (each.tight, each.loose)]
        rows.append([each.fit.name, each.fit.least, each.fit.greatest, *films, "yes" if each.clears else "no"])
    return Table("iso-fits", columns, rows, say("iso"))


def book_table(result: Check, listed: list[BookFit]) -> Table:
    roughness = result.case.assumptions.roughness
    columns = [
        Column("Fit"),
        Column("Tolerance units"),
        Column("Mean D − d", "clearance"),
        Column("Pressure that it allows", "pressure"),
        Column("Film, Gümbel", "film"),
        Column("Film, Reynolds", "film"),
    ]
    rows: Rows = []
    for fit in listed:
        films = [faded(film, film < roughness) for film in (fit.gumbel_film, fit.reynolds_film)]
        rows.append([fit.name, fit.tolerance_units, fit.clearance, fit.allowed_pressure, *films])
    return Table("book-fits", columns, rows)


def finish_table(result: Check) -> Table:
    film = result.reynolds.min_film or 0
    rows: Rows = [
        [author, finish, journal, shell, journal + shell, "yes" if film >= journal + shell else "no"]
        for author, finish, journal, shell in materials.finishes(result.case.bearing.diameter)
    ]
    heights = [Column(title, "film") for title in ("Journal δ", "Shell Δ", "Sum")]
    return Table("roughness", ["Author", "Finish", *heights, "Your film clears it"], rows)


def formulas(result: Check, listed: list[BookFit]) -> None:
    assumed, diameter = result.case.assumptions, result.case.bearing.diameter
    w = Working(d=diameter / MM, δ=assumed.journal_roughness / MM, Δ=assumed.shell_roughness / MM)
    for fit in listed:
        if unit := TOLERANCE_UNITS.get(fit.name):
            w.let(z=fit.tolerance_units)
            w.add(f"D − d for {fit.name}, (40)–(42)", f"s = z*{unit} + 2*(δ + Δ)", fit.clearance / MM, "mm")
    ui.working(w.steps, say("working"))


(typed,) = ui.ask("fits.other")
result = ui.bearing(*FILM_KEYS)
running, roughness = result.loaded(), result.case.assumptions.roughness
other = other_fit(typed, running.bearing.diameter)
listed, by_the_book = ui.computed(every_fit, running, roughness, other)
by_name = {each.fit.name: each.fit for each in listed}

answer(result, listed)
ui.chart(film_chart(result, other or by_name.get(running.bearing.fit or USUAL_FIT)))
ui.heading("ISO 286 fits")
ui.table(iso_table(listed, roughness))
ui.heading("The book's fits")
ui.table(book_table(result, by_the_book))
ui.fold("The book's tables of roughness", lambda: ui.table(finish_table(result)))
formulas(result, by_the_book)
