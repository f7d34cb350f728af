"""Film and clearance: where the journal runs, and which clearance, pressure and size suit it."""

import math
from dataclasses import replace

import numpy as np

from calc import Check, clearance, film, friction
from calc.case import Running
from calc.constants import AT, KGF
from calc.models import MODELS
from calc.reynolds.curve import rough_curve
from calc.studies import film as study
from oilwedge import ui
from oilwedge.display import check_views, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import GREY, STYLES, Style
from oilwedge.display.tables import Column, Rows, Table, faded
from oilwedge.inputs.cases import FILM_KEYS

CLEARANCE_FORMULAS = {
    "Korewa-Borowicz": "h = 0.426*r*sqrt(l/(d + l))*sqrt(η*n/p)",
    "Freudenreich": "h = 0.46*r*sqrt(η*n/p)",
    "Stodola": "h = 0.458*r*sqrt(l/(d + l))*sqrt(η*n/p)",
}
PRESSURE_FORMULAS = {
    "clearance": "p_max = 0.1815*(r/h)**2*(l/(d + l))*η*n/10**4",
    "schiebel": "p_max = 160*η*n*d**(4/3)/(1 + 2*(d/l)**2)",
    "practice": "p_max = 14.8*η*n*d**(4/3)/(1 + 2*(d/l)**2)",
}

say = ui.begin(__file__)


def answer(result: Check) -> None:
    ui.figures(*((f"Film, {MODELS[key].name}", result.models[key].min_film, "film") for key in study.FILM_MODELS))
    criterion = result.criterion("film")
    ui.verdict(criterion.status, say("by_reynolds", reason=verdict.reason(criterion, result, ui.units())))


def position_charts(result: Check, running: Running) -> tuple[Chart, Chart]:
    speeds, axis = running.speed * np.geomspace(0.003, 5, 60), Axis("Speed", "speed", log=True)
    gumbel = [study.gumbel_position(replace(running, speed=speed)) for speed in speeds]
    clear = [each.min_film >= result.case.assumptions.roughness for each in gumbel]
    eccentricities, angles = study.reynolds_positions(running, speeds)
    offset = Chart(axis, Axis("Eccentricity ratio ε", low=0, high=1), height=240)
    offset.line("Gümbel", speeds, [each.eccentricity for each in gumbel], clear)
    offset.line("Reynolds", speeds, eccentricities)
    offset.mark(running.speed, result.reynolds.eccentricity)
    angle = Chart(axis, Axis("Offset's angle below the horizontal", "angle"), height=240)
    angle.line("Gümbel", speeds, [each.angle for each in gumbel], clear)
    angle.line("Reynolds", speeds, angles)
    return offset, angle


def position_table(running: Running, roughness: float) -> Table:
    rows: Rows = []
    for share in (0.01, 0.03, 0.1, 0.3, 1, 3):
        place = study.gumbel_position(replace(running, speed=running.speed * share))
        numbers = (place.number, place.eccentricity, place.angle, place.min_film)
        rows.append([running.speed * share, *(faded(number, place.min_film < roughness) for number in numbers)])
    columns = [
        Column("Speed", "speed"),
        Column("Gümbel's load number"),
        Column("Eccentricity ratio"),
        Column("Angle below the horizontal", "angle"),
        Column("Thinnest film", "film"),
    ]
    return Table("film-against-speed", columns, rows, say("speed.table"))


def against_speed(result: Check, running: Running) -> None:
    answer(result)
    ui.chart(check_views.film_against_speed(result, running))
    ui.side_by_side(*position_charts(result, running))
    ui.note(check_views.plain_curves(result))
    ui.table(position_table(running, result.case.assumptions.roughness))
    ui.working(check_views.film_working(running).steps)


def locus_chart(result: Check, running: Running) -> Chart:
    chart = Chart(Axis("Sideways", low=-0.2, high=1), Axis("Up", low=-1.05, high=0.15), say("locus.path"), 380)
    angles = np.linspace(0, math.pi / 2, 50)
    chart.line("Gümbel's semicircle", *study.centre(np.sin(angles), math.pi / 2 - angles), style=STYLES["Gümbel"])
    solved = rough_curve(running.bearing.bore, running.bearing.length_ratio).solved
    chart.line("Reynolds", *study.centre(solved.eccentricity, solved.attitude))
    if detail := result.reynolds.detail:
        sideways, up = study.centre(detail.film.eccentricity, detail.attitude)
        chart.mark(float(sideways), float(up))
    return chart


def figure_16(place: study.Position) -> Chart:
    numbers = np.linspace(0, 1, 90) ** 2 * max(22, min(1.1 * place.number, 200))
    chart = Chart(
        Axis("Gümbel's load number φ", high=numbers[-1]),
        Axis("Eccentricity ratio ε", low=0, high=1),
        say("locus.figure"),
        380,
    )
    chart.line("Gümbel", numbers, [1 - film.gumbel_film_ratio(number) for number in numbers])
    quoted_numbers, quoted_eccentricities, _ = np.array(film.FIGURE_16_READINGS).T
    chart.points("Readings that the book quotes", quoted_numbers, quoted_eccentricities)
    chart.mark(place.number, place.eccentricity)
    return chart


def locus(result: Check, running: Running) -> None:
    answer(result)
    bearing, place = running.bearing, study.gumbel_position(running)
    ui.side_by_side(locus_chart(result, running), figure_16(place))
    ui.note(check_views.plain_curves(result))
    w, factor = check_views.film_working(running), friction.gumbel_factor(bearing.diameter, bearing.land_length)
    w.let(χ=place.eccentricity, k=factor)
    w.add("The locus", "β = asin(χ)", place.angle, "rad", say("locus.angle"))
    capacity = w.add("λ of (34)", "λ = sqrt(1.04*l/(d + l))", film.capacity_factor(bearing.length_ratio))
    note = say("locus.out_of_range" if place.eccentricity < friction.LEAST_ECCENTRICITY else "locus.in_range")
    relative = friction.relative_friction(factor, capacity, place.eccentricity)
    w.add("μ/ψ (35)", "ratio = (k/λ)*sqrt(1 - χ)", relative, note=note)
    ui.working(w.steps)


def shell_chart(running: Running) -> Chart:
    bearing, ratios = running.bearing, np.linspace(0.2, 4, 60)
    chart = Chart(
        Axis("Length ÷ diameter"), Axis("Load capacity (Sommerfeld number at ε = 0.7)", low=0), say("shells.chart")
    )
    for name, full in (("Schiebel, full shell", True), ("Schiebel", False)):
        chart.line(name, ratios, [film.schiebel_sommerfeld(0.7, ratio, full) for ratio in ratios])
    chart.mark(bearing.length_ratio, film.schiebel_sommerfeld(0.7, bearing.length_ratio, bearing.bore.kind == "full"))
    return chart


def shells(result: Check, running: Running) -> None:
    roughness = result.case.assumptions.roughness
    full, half = study.shell(running, roughness, full=True), study.shell(running, roughness, full=False)
    ui.figures(("Schiebel's film, full shell", full.min_film, "film"), ("Half shell", half.min_film, "film"))
    ui.verdict("unknown", say("shells.verdict"))
    ui.chart(shell_chart(running))
    rows: Rows = [
        [
            name,
            faded(shell.min_film, shell.touching),
            faded(shell.reynolds.min_film, shell.reynolds.film_doubts),
            faded(shell.coefficient, shell.touching or shell.light),
            faded(shell.reynolds.friction_coefficient, shell.reynolds.friction_doubts),
        ]
        for name, shell in (("Full shell", full), ("Half shell", half))
    ]
    films = [Column("Film, Schiebel", "film"), Column("Film, Reynolds", "film")]
    ui.table(Table("shells", ["Shell", *films, "μ, Schiebel", "μ, Reynolds"], rows, say("shells.table")))
    ui.working(check_views.film_working(running).steps)


def clearance_chart(result: Check, found: study.Clearances) -> Chart:
    axis = Axis("Radial clearance", "clearance", log=True)
    chart = Chart(axis, Axis("Thinnest film", "film", low=0), say("clearance.chart"))
    for key, films in found.films.items():
        chart.line(MODELS[key].name, found.span, films, films >= result.case.assumptions.roughness)
    chart.points("The authors' clearances", list(found.advised.values()), found.advised_films)
    chart.mark(result.case.bearing.radial_clearance, result.reynolds.min_film)
    return chart


def clearance_table(found: study.Clearances, roughness: float) -> Table:
    rows: Rows = [
        [name, gap, 2 * gap, faded(thinnest, thinnest < roughness), say.entry("basis").get(name, "")]
        for (name, gap), thinnest in zip(found.advised.items(), found.advised_films.tolist(), strict=True)
    ]
    sizes = [
        Column("Radial c", "clearance"),
        Column("Diametral clearance", "clearance"),
        Column("Film, Reynolds", "film"),
    ]
    least, most = clearance.BBC_QUIET_RANGE
    return Table("clearances", ["Author", *sizes, "Rule"], rows, say("clearance.table", least=least, most=most))


def clearances(result: Check, running: Running) -> None:
    found = study.clearances(running)
    ui.figures(
        ("Your radial clearance", running.bearing.radial_clearance, "clearance"),
        ("By the book", found.advised["Korewa-Borowicz"], "clearance"),
        ("Best clearance, by Reynolds", float(f"{found.best:.2g}") if found.best else None, "clearance"),
    )
    ui.verdict("unknown", say("clearance.verdict", spread=ui.amount(found.spread, digits=2)))
    ui.chart(clearance_chart(result, found))
    ui.table(clearance_table(found, result.case.assumptions.roughness))
    w = check_views.symbols(running)
    for name, formula in CLEARANCE_FORMULAS.items():
        w.add(f"{name} {clearance.RULES[name].source}", formula, found.advised[name], "m")
    ui.working(w.steps, say("clearance.working"))


def sizing_charts(running: Running) -> tuple[Chart, Chart]:
    diameters = running.bearing.diameter * np.geomspace(0.2, 2.5, 40)
    sizes = [study.practical_size(running, diameter) for diameter in diameters]
    speeds, loads = np.array([size.surface_speed for size in sizes]), [size.load for size in sizes]
    axis = Axis("Surface speed u", "surface_speed", log=True)
    by_speed = Chart(axis, Axis("Pressure", "pressure", log=True), say("sizing.by_speed"))
    by_speed.line("Turbine practice", speeds, [size.pressure for size in sizes])
    for index, limit in enumerate(clearance.PU_LIMITS.values()):
        style = Style(GREY, (2 + 4 * index, 4))
        by_speed.line(f"p·u = {ui.amount(limit, 'pu', 3)}", speeds, limit / speeds, style=style)
    by_speed.mark(running.surface_speed, running.pressure)
    by_load = Chart(Axis("Load", "force", log=True), Axis("Size", "length", log=True), say("sizing.by_load"))
    by_load.line("Diameter", loads, diameters)
    by_load.line("Length", loads, [size.length for size in sizes])
    by_load.mark(running.load, running.bearing.diameter, "Your diameter")
    return by_speed, by_load


def size_table(running: Running) -> Table:
    def reach(pressure: float, speed: float) -> str:
        return f"{ui.amount(pressure, 'pressure', 3)} and {ui.amount(speed, 'surface_speed', 3)}"

    sizes = [study.size_for(running, running.load * share) for share in (0.25, 0.5, 1, 2, 4)]
    rows = [[s.load, s.diameter, s.length, s.pressure, s.surface_speed, s.pressure * s.surface_speed] for s in sizes]
    kinds = {"Load": "force", "d": "length", "l": "length", "p": "pressure", "u": "surface_speed", "p·u": "pu"}
    caption = say("sizing.table", ring=reach(*clearance.RING_OILED), turbine=reach(*clearance.TURBINE_PRACTICE))
    return Table("sizes", [Column(title, kind) for title, kind in kinds.items()], rows, caption)


def pressures(result: Check, running: Running) -> None:
    allowed, product = study.allowed_pressures(running), running.pressure * running.surface_speed
    ui.figures(
        ("Your pressure", running.pressure, "pressure"),
        *((say(f"allowed.{key}"), value, "pressure") for key, value in allowed.items()),
    )
    oiling = study.oiling_for(product)
    words = say("sizing.within" if oiling else "sizing.beyond", product=ui.amount(product, "pu", 3), oiling=oiling)
    ui.verdict("ok" if oiling else "caution", words)
    ui.side_by_side(*sizing_charts(running))
    ui.table(size_table(running))
    w = check_views.symbols(running)
    w.let(η=running.viscosity / KGF)
    for key, formula in PRESSURE_FORMULAS.items():
        w.add(say(f"allowed.{key}"), formula, allowed[key] / AT, "kgf/cm²")
    ui.working(w.steps, say("sizing.working"))


VIEWS = {"speed": against_speed, "locus": locus, "shells": shells, "clearance": clearances, "sizing": pressures}
view = VIEWS[ui.view("film.view")]
result = ui.bearing(*FILM_KEYS)
view(result, result.loaded())
