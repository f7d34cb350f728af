"""Bores and pressure."""

from calc import Check
from calc.case import Running
from calc.models import FilmDetail
from calc.studies import bores
from oilwedge import ui
from oilwedge.display import check_views, journal_drawing, machine_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.maps import PressureField
from oilwedge.words import sentences

say = ui.begin(__file__)


def answer(result: Check) -> None:
    running, detail, doubts = result.loaded(), result.detail(), result.reynolds.film_doubts
    ui.figures(
        ("Peak pressure", detail.peak_pressure, "pressure"),
        ("Attitude angle", detail.attitude, "angle"),
        ("μ, Reynolds", result.reynolds.friction_coefficient, "number"),
        ("μ, Petroff: centred and round", bores.petroff_friction(running), "number"),
    )
    peak = say("peak", times=ui.amount(detail.peak_pressure / running.pressure, digits=3))
    ui.verdict("caution" if doubts else "unknown", sentences(peak, *doubts))


def pictures(result: Check) -> None:
    running, detail = result.loaded(), result.detail()
    left, right = ui.columns(2, 3)
    with left:
        ui.drawing(journal_drawing.section(detail, result.reynolds.min_film or 0.0, ui.units()))
    with right:
        ui.chart(PressureField(detail.film, running.pressure_scale, running.bearing.land_length, say("field")))


def closed_forms(running: Running, detail: FilmDetail) -> Chart:
    film, scale, peak = detail.film, running.pressure_scale, detail.peak_pressure
    forms = bores.closed_forms(film, scale)
    top = 1.1 * min(max(forms.sommerfeld.max(), forms.ocvirk.max(), peak), 4 * peak)
    axis = Axis("Mid-plane pressure", "pressure", low=-top / 2, high=top)
    chart = Chart(Axis("Angle from the load", "angle"), axis, say("closed_forms"), 340)
    for angles, pressure in zip(film.angles, film.pressure, strict=True):
        chart.line("Reynolds", angles, pressure[:, 0] * scale)
    long, short = (film.length_ratio >= bores.LONG_FROM, film.length_ratio <= bores.SHORT_UP_TO)
    if film.bore.pads:
        long = short = False
    chart.line("Sommerfeld, long (l/d ≥ 2)", forms.angles, forms.sommerfeld, long)
    chart.line("Gümbel, long, without suction (l/d ≥ 2)", forms.angles, forms.gumbel, long)
    chart.line("Ocvirk, short (l/d ≤ 0.5)", forms.angles, forms.ocvirk, short)
    return chart


def formulas(running: Running) -> None:
    w = check_views.symbols(running)
    w.let(w=bores.wetted_share(running.bearing.bore), c=running.bearing.pad_clearance)
    w.add("The load that Reynolds is solved for", "So = (p/(η*ω))*(c/r)**2", running.sommerfeld, note=say("note.c"))
    w.add("Petroff's friction", "μ = π*w*η*ω/(p*ψ)", bores.petroff_friction(running), note=say("note.w"))
    ui.working(w.steps)


result = ui.bearing("rotor_mass", "critical_speed")
answer(result)
pictures(result)
ui.chart(closed_forms(result.loaded(), result.detail()))
ui.heading("The same duty in other bores")
ui.table(machine_views.rival_table(ui.computed(bores.rivals, result)))
formulas(result.loaded())
