"""A flexible rotor: oil whip, the Campbell diagram, and the answer to unbalance."""

import numpy as np

from calc import Check, critical
from calc.studies import rotor as study
from calc.studies.rotor import RotorStudy
from calc.working import Working
from oilwedge import display, ui
from oilwedge.display import machine_views, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import GREY, OCHRE, STYLES, VIOLET, Style
from oilwedge.words import sentences

BACKWARD = Style(OCHRE, (13, 5))
GUIDE = Style(GREY, (2, 3))
HALF = Style(VIOLET, (8, 4))

say = ui.begin(__file__)


def examples(result: Check, found: RotorStudy, with_unbalance: bool) -> str:
    """Say which of the rotor's figures are only the page's examples."""
    own, shown = result.case.rotor, found.vibration.rotor
    speed, unbalance = ui.amount(shown.critical_speed, "speed", 3), ui.amount(shown.unbalance, "unbalance", 3)
    return sentences(
        "" if own.critical_speed else say("example.critical_speed", speed=speed),
        say("example.unbalance", unbalance=unbalance) if with_unbalance and not own.unbalance else "",
    )


def speed_chart(result: Check, axis: Axis, caption: str) -> Chart:
    chart = Chart(Axis("Speed", "speed", low=0), axis, caption)
    chart.edge(result.case.speed, "your speed")
    return chart


def whip_charts(result: Check, found: RotorStudy) -> tuple[Chart, Chart]:
    speeds, modes, rotor = found.run_up.speeds, found.run_up.modes, found.vibration.rotor
    top = 1.6 * (rotor.critical_speed or speeds[-1])
    campbell = speed_chart(result, Axis("Frequency of vibration", "speed", low=0, high=top), say("campbell"))
    least = [each[0].log_decrement for each in modes if each] or [1.0]
    axis = Axis("Logarithmic decrement", low=1.2 * min(*least, -0.1), high=min(2 * max(*least, 0.1), 6))
    damping = speed_chart(result, axis, say("decrement"))
    for name, forward, style in (("Forward whirl", True, STYLES["Reynolds"]), ("Backward", False, BACKWARD)):
        frequencies, decrements = study.campbell(modes, forward)
        campbell.line(name, speeds, frequencies, style=style)
        damping.line(name, speeds, decrements, style=style)
    campbell.line("Once a turn", [0, speeds[-1]], [0, speeds[-1]], style=GUIDE)
    if not result.case.bearing.bore.tilts:
        campbell.line("Film's whirl", [0, speeds[-1]], [0, speeds[-1] / 2], style=HALF)
    if (onset := found.vibration.onset) and onset.speed <= speeds[-1]:
        damping.mark(onset.speed, 0.0, "Whip starts")
    campbell.level(rotor.critical_speed or 0.0, "on rigid supports")
    damping.level(0, "grows below this")
    return campbell, damping


def formulas(found: RotorStudy) -> None:
    rotor, w = found.vibration.rotor, Working()
    w.let(m=rotor.mass, ω_k=rotor.critical_speed or 0.0)
    w.add("The shaft's stiffness, for one bearing", "k = m*ω_k**2", 1 / rotor.compliance, "N/m")
    ui.working(w.steps, say("working"))


def whip(result: Check, found: RotorStudy) -> None:
    vibration, mode = found.vibration, found.vibration.least_damped
    ui.figures(
        ("Whip starts at", vibration.onset.speed if vibration.onset else "none found", "speed"),
        ("With a rigid shaft, whirl at", found.rigid_onset.speed if found.rigid_onset else "none found", "speed"),
        ("Logarithmic decrement", mode.log_decrement if mode else "no vibration", "number"),
        (say("hummel", wanted=critical.STABLE_ECCENTRICITY), result.models["gumbel"].eccentricity, "number"),
    )
    stable = mode is None or mode.log_decrement >= 0
    status = result.criterion("whirl").status if result.case.rotor.critical_speed else "unknown"
    words = verdict.flexible_rotor(vibration, stable, ui.units())
    if result.criterion("whirl").basis in ("orbit", "run-up"):
        words = sentences(words, verdict.reason(result.criterion("whirl"), result, ui.units()))
    ui.verdict(status, sentences(examples(result, found, False), words))
    ui.side_by_side(*whip_charts(result, found))
    ui.note(sentences(display.say("check.rotor"), say("pads") if result.case.bearing.bore.tilts else ""))
    formulas(found)


def unbalance(result: Check, found: RotorStudy) -> None:
    vibration, way = found.vibration, found.run_up
    ui.figures(
        ("Radius of the journal's orbit", vibration.orbit_radius, "film"),
        ("Share of the film that it takes", vibration.film_taken, "percent"),
        ("The most on the way up", vibration.worst_film_taken, "percent"),
    )
    mode, worst = vibration.least_damped, ui.amount(vibration.worst_speed, "speed", 3)
    whips = say("whips") if mode and mode.log_decrement < 0 else ""
    share = ui.amount(vibration.worst_film_taken, "percent", 3)
    status = study.unbalance_status(result)
    ui.verdict(status, sentences(examples(result, found, True), say("worst", share=share, speed=worst), whips))
    radii = way.orbit_radius
    top = 1.15 * max(float(way.min_film.max()), min(float(radii.max()), 3 * float(way.min_film.max())))
    chart = speed_chart(result, Axis("Size", "film", low=0, high=top), say("response"))
    steady = np.array([not each or each[0].log_decrement >= 0 for each in way.modes])
    chart.line("Radius of the journal's orbit", way.speeds, radii, steady, STYLES["Reynolds"])
    chart.line("Thinnest film", way.speeds, way.min_film, style=BACKWARD)
    ui.chart(chart)
    ui.table(machine_views.rotor_table(vibration))


VIEWS = {"whip": whip, "unbalance": unbalance}
view = VIEWS[ui.view("rotor.view")]
result = ui.bearing("rotor_mass", first=("critical_speed", "unbalance"))
view(result, ui.computed(study.study, result, view is unbalance))
for warning in study.warnings(result):
    ui.verdict("caution", warning)
