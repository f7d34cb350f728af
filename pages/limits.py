"""Operating limits."""

import numpy as np

from calc import Assumptions, film, friction, heat, limits, strength
from calc.case import Running
from calc.limits import Region
from oilwedge import ui
from oilwedge.display import check_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Column, Rows, Table
from oilwedge.inputs.cases import HOUSING_KEYS
from oilwedge.words import sentences

OPTIONS = (
    "allowed_stress",
    "torque",
    "allowed_temperature",
    "ambient_temperature",
    "overhung",
    *HOUSING_KEYS,
)

say = ui.begin(__file__)


def answer(running: Running, region: Region, allowed: str) -> None:
    ui.figures(
        ("Your pressure", running.pressure, "pressure"),
        ("Permitted at this speed", region.permitted, "pressure"),
        ("The tightest limit", region.binding, ""),
    )
    advice = say("cool_it", temperature=allowed) if region.binding.endswith("heat") else ""
    place = say("inside" if region.inside else "outside")
    ui.verdict(region.inside, sentences(place, say("binds", curve=region.binding), advice))


def region_chart(running: Running, region: Region, allowed: str, cooled: bool) -> Chart:
    speeds, curves = region.speeds, region.curves
    chart = Chart(Axis("Speed", "speed", log=True), Axis("Mean pressure", "pressure", log=True), say("chart"), 380)
    chart.area("Permitted", speeds, curves.permitted(cooled))
    chart.line("I, film", speeds, curves.film)
    chart.line("II, strength", speeds, curves.strength)
    chart.line(f"III, heat at {allowed}", speeds, curves.heat, not cooled)
    chart.line("IV, oil (no limit of its own)", speeds, curves.oil, False)
    chart.mark(running.speed, running.pressure)
    return chart


def curve_table(region: Region) -> Table:
    here = region.here
    rows: Rows = [
        ["I, film", here.film.item(), say("remark.film", film=ui.amount(region.min_film, "film", 3))],
        [
            "II, strength",
            here.strength.item(),
            say("remark.not_overhung" if np.isinf(here.strength).all() else "remark.strength"),
        ],
        ["III, heat", here.heat.item(), say("remark.heat")],
        ["IV, oil", here.oil.item(), say("remark.oil")],
    ]
    return Table("curves", ["Curve", Column("At your speed", "pressure"), "Remark"], rows)


def formulas(running: Running, assumed: Assumptions, region: Region) -> None:
    bearing, here, w = running.bearing, region.here, check_views.symbols(running)
    allowed, ambient = assumed.allowed_temperature, assumed.ambient_temperature
    w.let(
        h_0=region.min_film,
        σ=assumed.allowed_stress,
        ξ=limits.housing_factor(bearing, assumed, allowed - ambient),
        t_2=allowed,
        t_0=ambient,
    )
    w.let(k=friction.gumbel_factor(bearing.diameter, bearing.land_length), λ=film.capacity_factor(bearing.length_ratio))
    w.let(ζ=float(heat.radiation_coefficient(allowed - ambient)))
    w.let(ζ_Guest=strength.guest_factor(assumed.torque, running.load, bearing.length))
    w.add("Curve I (32)", "p_I = 0.52*(η*ω/h_0)*(d/ψ)*(l/(d + l))", here.film.item(), "Pa", say("note.film"))
    if assumed.overhung is not False and bearing.lands == 1:
        w.add("Curve II (45)", "p_II = σ/(5*(l/d)**2*ζ_Guest)", here.strength.item(), "Pa")
    w.add("Curve III (65)", "p_III = ξ*ζ*(t_2 - t_0)*λ/(k*u*sqrt(2*h_0*ψ/d))", here.heat.item(), "Pa", say("note.heat"))
    w.add("Curve IV (67)", "p_IV = sqrt(p_I*P/(l*d))", here.oil.item(), "Pa")
    ui.working(w.steps)


share, cooling = ui.ask("limits.film", "limits.cooled")
result, cooled = ui.bearing(*OPTIONS), cooling == "yes"
running, assumed = result.loaded(), result.case.assumptions
region = limits.region(running, assumed, share, cooled)
allowed = ui.amount(assumed.allowed_temperature, "temperature")

answer(running, region, allowed)
ui.chart(region_chart(running, region, allowed, cooled))
ui.table(curve_table(region))
formulas(running, assumed, region)
