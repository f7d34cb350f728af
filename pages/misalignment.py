"""A slanted journal: the film at the edge, the skewed pressure, and why shells are short."""

import math

from calc import Check, misalignment
from calc.studies import misalignment as study
from calc.studies.misalignment import SlantStudy
from calc.working import Working
from oilwedge import display, ui
from oilwedge.display import journal_drawing, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.check_views import least_film_level
from oilwedge.display.maps import PressureField
from oilwedge.display.styles import STYLES
from oilwedge.inputs.cases import FILM_KEYS
from oilwedge.words import sentences

say = ui.begin(__file__)


def answer(result: Check, found: SlantStudy) -> None:
    running, detail = found.running, found.solution.detail
    slanted = misalignment.slanted(running, detail) if detail else None
    ui.figures(
        ("Film at the edge", slanted.edge_film if slanted else "it touches", "film"),
        ("If it were aligned", found.aligned_film, "film"),
        ("Moment on the shaft", math.hypot(slanted.moment, slanted.cross_moment) if slanted else None, "torque"),
        ("The edge touches at a slope of", found.touching_slope, "slope"),
    )
    if result.case.bearing.misalignment:
        criterion = result.criterion("film")
        ui.verdict(criterion.status, verdict.reason(criterion, result, ui.units()))
    else:
        example = say("example", slope=ui.amount(running.bearing.misalignment, "slope"))
        ui.verdict("unknown", sentences(example, *found.solution.film_doubts))


def pictures(found: SlantStudy) -> None:
    running, detail = found.running, found.solution.detail
    if detail:
        left, right = ui.columns(2, 3)
        with left:
            ui.drawing(journal_drawing.along_shaft(detail, found.solution.min_film or 0.0, ui.units()))
        with right:
            ui.chart(PressureField(detail.film, running.pressure_scale, running.bearing.land_length, say("field")))


def slope_chart(result: Check, found: SlantStudy) -> Chart:
    chart = Chart(Axis("Slope", "slope", low=0), Axis("Film at the edge", "film", low=0), say("chart"))
    chart.line(
        say("shell", length=ui.amount(found.own.length, "length")),
        found.own.slopes,
        found.own.films,
        style=STYLES["Reynolds"],
    )
    chart.line(say("shell", length=ui.amount(found.other.length, "length")), found.other.slopes, found.other.films)
    chart.level(*least_film_level(result.case))
    chart.mark(found.running.bearing.misalignment, found.solution.min_film)
    return chart


def formulas(found: SlantStudy) -> None:
    bearing = found.running.bearing
    w = Working(γ=bearing.misalignment, l=bearing.length, c=bearing.radial_clearance)
    w.add("How far each end lies from the middle", "s = γ*l/2", bearing.edge_shift, "m")
    w.add(
        "The slope that would jam even a centred journal",
        "γ_max = 2*c/l",
        2 * bearing.radial_clearance / bearing.length,
        "rad",
    )
    ui.working(w.steps, "In SI units.")


result = ui.bearing(*FILM_KEYS, first=("misalignment",))
found = ui.computed(study.study, result)
answer(result, found)
pictures(found)
ui.heading("A long shell against a short one")
ui.chart(slope_chart(result, found))
ui.note(display.say("check.slant"))
formulas(found)
