"""Mixed friction."""

import numpy as np

from calc import Check, friction
from calc.constants import AT, Array
from calc.data.tables import KARLSRUHE, LIMIT_TESTS
from calc.models import book_law
from calc.reynolds.asperities import CONTACT_STIFFNESS
from calc.studies.mixed_friction import BOOK_MODELS, BookCurve, MixedStudy, study
from oilwedge import ui
from oilwedge.display import check_views, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import GREEN, OCHRE, STYLES, VERMILION
from oilwedge.display.tables import Column, Rows, Table, faded
from oilwedge.inputs.cases import FILM_KEYS
from oilwedge.words import sentences

LOAD_SHARES = (1 / 3, 1, 3)

say = ui.begin(__file__)


def answer(found: MixedStudy, result: Check) -> None:
    book = found.book
    ui.figures(
        ("Lifts off at, by Gümbel", book.lift_off, "speed"),
        ("Lifts off at, by Reynolds", found.shared.lift_off(), "speed"),
        ("Least friction coefficient, by Gümbel", book.least_friction("gumbel"), "number"),
        ("Viscosity × speed ÷ pressure at lift-off", book.critical_effect, "number"),
    )
    opening = say(f"verdict.{found.status}", speed=ui.amount(book.running.speed, "speed"))
    reason = verdict.reason(result.criterion("film"), result, ui.units())
    disagrees = say("book_disagrees") if found.book_disagrees else ""
    ui.verdict(found.status, sentences(opening, reason, *found.warnings, disagrees))
    if book.too_rough:
        ui.verdict("caution", say("too_rough"))


def speed_range(book: BookCurve) -> Array:
    """From far below lift-off to well above it, with the running speed inside and the lift-off itself a point."""
    speed, lift_off = book.running.speed, book.lift_off
    return np.union1d(np.geomspace(min(lift_off / 200, speed), max(lift_off * 40, speed * 1.5), 110), [lift_off])


def speed_axis(speeds: Array) -> Axis:
    return Axis("Speed", "speed", log=True, low=speeds[0], high=speeds[-1])


def stribeck_curve(found: MixedStudy, speeds: Array) -> None:
    book, running = found.book, found.book.running
    chart = Chart(speed_axis(speeds), Axis("Friction coefficient μ", log=True), say("chart"), 360)
    chart.band("Nearly dry", speeds[0], book.lift_off / 10, VERMILION)
    chart.band("Mixed", book.lift_off / 10, book.lift_off, OCHRE)
    chart.band("Full film", book.lift_off, speeds[-1], GREEN)
    for model in BOOK_MODELS:
        chart.line(
            book_law(model, running.bearing).name, speeds, book.friction(model, speeds), book.within_range(speeds)
        )
    chart.line("Reynolds with contact", speeds, found.reynolds_friction(speeds), style=STYLES["Reynolds"])
    chart.mark(running.speed, float(book.friction("gumbel", np.array(running.speed))), "Your bearing, by Gümbel")
    ui.chart(chart)
    assumed = say("contact", stiffness=ui.amount(CONTACT_STIFFNESS, "stress"))
    ui.note(sentences(assumed, "" if found.shared.reaches_rest else say("stops_short")))


def several_loads(book: BookCurve, speeds: Array) -> None:
    ui.heading("Several loads")
    by_load = Chart(speed_axis(speeds), Axis("μ, Gümbel", log=True), say("loads.friction"))
    moments = Chart(speed_axis(speeds), Axis("Friction moment", "torque", log=True), say("loads.moment"))
    rows: Rows = []
    for curve in map(book.under, LOAD_SHARES):
        name, valid = ui.amount(curve.running.pressure, "pressure", 3), curve.within_range(speeds)
        by_load.line(name, speeds, curve.friction("gumbel", speeds), valid)
        moments.line(name, speeds, curve.moment("gumbel", speeds), valid)
        minima = [faded(curve.least_friction(model), curve.too_rough) for model in BOOK_MODELS]
        rows.append([curve.running.pressure, faded(curve.lift_off, curve.too_rough), curve.schiebel_lift_off, *minima])
    ui.side_by_side(by_load, moments)
    columns = [
        Column("Pressure", "pressure"),
        Column("Lift-off, Gümbel", "speed"),
        Column("Lift-off, Schiebel", "speed"),
        Column("Least μ, Gümbel"),
        Column("Least μ, Schiebel"),
    ]
    ui.table(Table("lift-off", columns, rows, say("loads.table")))


def formulas(book: BookCurve) -> None:
    w = check_views.symbols(book.running)
    w.let(h_0=book.roughness, k=book.factor("gumbel"), μ_s=book.dry)
    lift_off, half = "ω_0 = h_0*p*ψ*(d + l)/(0.52*η*d*l)", float(book.friction("gumbel", np.array(book.lift_off / 2)))
    w.add("Lift-off: (31) at h₀ = δ + Δ", lift_off, book.lift_off, "rad/s", say("note.lift_off"))
    w.add("Least friction (16)", "μ_min = k*sqrt(η*ω_0/p)", book.least_friction("gumbel"))
    w.add("(69), at half the lift-off speed", "μ = μ_s*(1 - 0.5) + μ_min*0.5", half, note=say("note.shares"))
    ui.working(w.steps)


def experiments() -> None:
    tests: Rows = [[author, low * AT, high * AT, finding] for author, (low, high), finding in LIMIT_TESTS]
    pressures = [Column("From", "pressure"), Column("To", "pressure")]
    caption = say("found.tests", factor=max(friction.NEAR_LIMIT_FACTORS))
    ui.table(Table("tests", ["Author", *pressures, "Finding"], tests, caption))
    ui.table(Table("karlsruhe", ["d [mm]", "h [mm]", "ηn/p at the limit"], KARLSRUHE, say("found.karlsruhe")))


(dry,) = ui.ask("dry_friction")
result = ui.bearing(*FILM_KEYS)
found = ui.computed(study, result, dry)
speeds = speed_range(found.book)
answer(found, result)
stribeck_curve(found, speeds)
ui.note(check_views.plain_curves(result))
several_loads(found.book, speeds)
formulas(found.book)
ui.fold("What the experimenters found", experiments)
