"""Where the journal runs: the film against speed, the locus, and full against half shell."""

import math
from dataclasses import replace

import numpy as np

from calc import Bore, Check, film, friction
from calc.case import Running
from calc.models import MODELS, book_film_ratio, reynolds
from calc.reynolds import curve
from oilwedge import ui
from oilwedge.display import check_views, verdict
from oilwedge.display.charts import STYLES, Axis, Chart
from oilwedge.display.tables import Rows, Table, faded


def _number(running: Running) -> float:
    bearing = running.bearing
    return film.gumbel_number(bearing.relative_clearance**2 / running.effect, bearing.length_ratio)


def _answer(result: Check) -> None:
    ui.figures(
        *(
            (f"Film, {MODELS[key].name}", result.models[key].min_film, "film")
            for key in ("schiebel", "gumbel", "reynolds")
        )
    )
    ui.verdict(result.criteria[0].status, "By Reynolds: " + verdict.reason(result.criteria[0], result, ui.units()))


def against_speed(result: Check, running: Running) -> None:
    """Show φ, χ, β and h₀ as the speed changes."""
    _answer(result)
    bearing, roughness = running.bearing, result.case.assumptions.roughness
    ui.chart(check_views.film_against_speed(result, running))
    speeds = running.speed * np.geomspace(0.003, 5, 60)
    numbers = np.array([_number(replace(running, speed=speed)) for speed in speeds])
    eccentricity = 1 - np.array([film.gumbel_film_ratio(number) for number in numbers])
    solved = curve(bearing.bore, bearing.length_ratio).at(running.sommerfeld * running.speed / speeds)
    clear = (1 - eccentricity) * bearing.radial_clearance >= roughness
    axis = Axis("Speed", "speed", log=True)
    left, right = ui.columns()
    with left:
        chart = Chart(axis, Axis("Eccentricity χ", low=0, high=1), height=240).line(
            "Gümbel", speeds, eccentricity, clear
        )
        ui.chart(
            chart.line("Reynolds", speeds, solved.eccentricity).mark(
                running.speed, result.models["reynolds"].eccentricity
            )
        )
    with right:
        chart = Chart(axis, Axis("β, from the horizontal", "angle"), height=240).line(
            "Gümbel", speeds, film.locus_angle(eccentricity), clear
        )
        ui.chart(chart.line("Reynolds", speeds, math.pi / 2 - solved.attitude))
    rows: Rows = []
    for share in (0.01, 0.03, 0.1, 0.3, 1, 3):
        each = replace(running, speed=running.speed * share)
        ratio = book_film_ratio("gumbel", bearing, each.effect)
        thinnest = ratio * bearing.radial_clearance
        numbers_here = (_number(each), 1 - ratio, float(film.locus_angle(1 - ratio)), thinnest)
        rows.append([each.speed, *(faded(number, thinnest < roughness) for number in numbers_here)])
    caption = (
        "By Gümbel, as in Problem 3. Below φ = 3.47, χ comes from fig. 16 rebuilt. Faded rows touch the roughness."
    )
    ui.table(Table("film-against-speed", ["Speed|speed", "φ", "χ", "β|angle", "h₀|film"], rows, caption))
    ui.working(check_views.film_working(running).steps)


def locus(result: Check, running: Running) -> None:
    """Show the path of the journal's centre, and fig. 16 rebuilt."""
    _answer(result)
    bearing, detail = running.bearing, result.models["reynolds"].detail
    number, solved = _number(running), curve(bearing.bore, bearing.length_ratio).solved
    eccentricity = 1 - film.gumbel_film_ratio(number)
    left, right = ui.columns()
    with left:
        caption = "The journal's centre, in clearances. It leaves the bottom, and reaches the middle at infinite speed."
        chart = Chart(Axis("Sideways", low=-0.2, high=1), Axis("Up", low=-1.05, high=0.15), caption, 380)
        angles = np.linspace(0, math.pi / 2, 50)
        chart.line(
            "Gümbel's semicircle", np.sin(angles) * np.cos(angles), -(np.sin(angles) ** 2), style=STYLES["Gümbel"]
        )
        chart.line(
            "Reynolds", solved.eccentricity * np.sin(solved.attitude), -solved.eccentricity * np.cos(solved.attitude)
        )
        if detail:
            chart.mark(
                detail.film.eccentricity * math.sin(detail.attitude),
                -detail.film.eccentricity * math.cos(detail.attitude),
            )
        ui.chart(chart)
    with right:
        numbers = np.linspace(0, 1, 90) ** 2 * max(22, min(1.1 * number, 200))
        values = 1 - np.array([film.gumbel_film_ratio(each) for each in numbers])
        caption = "Fig. 16, rebuilt: (29) from φ = 3.47 up, and below it a curve through the origin and the one quoted reading."
        chart = Chart(Axis("Gümbel's φ", high=numbers[-1]), Axis("Eccentricity χ", low=0, high=1), caption, 380).line(
            "Gümbel", numbers, values
        )
        quoted = np.array(film.FIGURE_16_READINGS).T
        ui.chart(chart.points("Readings quoted in Problem 3", quoted[0], quoted[1]).mark(number, eccentricity))
    w = check_views.film_working(running)
    factor = friction.gumbel_factor(bearing.diameter, bearing.length)
    w.let(χ=eccentricity, k=factor)
    w.add("The locus", "β = asin(χ)", float(film.locus_angle(eccentricity)), "rad", "From the horizontal.")
    capacity = w.add("λ of (34)", "λ = sqrt(1.04*l/(d + l))", film.capacity_factor(bearing.length_ratio))
    relative = friction.relative_friction(factor, capacity, eccentricity)
    w.add(
        "μ/ψ (35)",
        "ratio = (k/λ)*sqrt(1 - χ)",
        relative,
        note="For χ ≥ 0.4" + (", so not for this bearing." if eccentricity < 0.4 else "."),
    )
    ui.working(w.steps)


def shells(result: Check, running: Running) -> None:
    """Show Schiebel's full shell against his half shell."""
    bearing, roughness = running.bearing, result.case.assumptions.roughness
    load, ratios = bearing.relative_clearance**2 / running.effect, np.linspace(0.2, 4, 60)
    chart = Chart(Axis("l/d"), Axis("Load So at χ = 0.7", low=0), "Schiebel's (12).")
    rows: Rows = []
    films = []
    for name, kind, law in (("Full shell", "full", "schiebel_full"), ("Half shell", "partial", "schiebel")):
        full, author = kind == "full", friction.LAWS[law]
        chart.line(author.name, ratios, [film.schiebel_sommerfeld(0.7, ratio, full) for ratio in ratios])
        ratio = film.schiebel_film_ratio(load, bearing.length_ratio, full)
        films.append(ratio * bearing.radial_clearance)
        coefficient = friction.coefficient(author.factor(bearing.diameter, bearing.length), running.effect)
        solved = reynolds(replace(running, bearing=replace(bearing, bore=Bore.of(kind))), roughness)
        touching = films[-1] < roughness
        rows.append([name, faded(films[-1], touching), faded(solved.min_film, solved.film_doubts),
                     faded(coefficient, touching or ratio > 0.6), faded(solved.friction_coefficient, solved.friction_doubts)])  # fmt: skip
    ui.figures(("Schiebel's film, full shell", films[0], "film"), ("Half shell", films[1], "film"))
    ui.verdict(
        "unknown",
        "By Schiebel the two carry the same at l/d = 2, and a shorter half shell carries more. Reynolds lets the upper film rupture, so a full shell carries at least as much, with more drag.",
    )
    ui.chart(
        chart.mark(
            bearing.length_ratio, film.schiebel_sommerfeld(0.7, bearing.length_ratio, bearing.bore.kind == "full")
        )
    )
    ui.table(
        Table(
            "shells",
            ["Shell", "Film, Schiebel|film", "Film, Reynolds|film", "μ, Schiebel", "μ, Reynolds"],
            rows,
            "Faded numbers are outside their model's range.",
        )
    )
    ui.working(check_views.film_working(running).steps)
