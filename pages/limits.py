"""Operating limits."""

import numpy as np

from calc import film, friction, heat, limits, strength
from oilwedge import ui
from oilwedge.display import check_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Table

ui.begin(__file__)
share, cooling = ui.ask("limits.film", "limits.cooled")
result = ui.bearing(
    "allowed_stress",
    "torque",
    "allowed_temperature",
    "ambient_temperature",
    "construction_factor",
    "ventilation_factor",
)
running, assumed, units, cooled = ui.running(result), result.case.assumptions, ui.units(), cooling == "yes"
bearing, thinnest = running.bearing, share * running.bearing.radial_clearance
here = limits.limits(running, assumed, np.array([running.speed]), thinnest)
permitted, binding = here.permitted(cooled)[0], here.binding(cooled)[0]
inside, allowed = running.pressure <= permitted, units.show(assumed.allowed_temperature, "temperature")

ui.figures(
    ("Your pressure", running.pressure, "pressure"),
    ("Permitted at this speed", permitted, "pressure"),
    ("The curve that binds", binding, ""),
)
advice = f" That curve is for an uncooled bearing at {allowed}; oil cooling lifts it." * binding.endswith("heat")
ui.verdict(
    inside,
    f"The bearing lies {'inside' if inside else 'outside'} the permitted region. Curve {binding}, binds.{advice}",
)

corner = running.speed * float(np.sqrt(here.heat[0] / here.film[0]))
speeds = np.geomspace(min(corner, running.speed) / 12, max(corner, running.speed) * 4, 120)
curves = limits.limits(running, assumed, speeds, thinnest)
chart = Chart(
    Axis("Speed", "speed", log=True),
    Axis("Mean pressure", "pressure", log=True),
    "Figs 17, 31 and 36–39, drawn from the formulas, at one viscosity.",
    380,
)
chart.area("Permitted", speeds, curves.permitted(cooled))
chart.line("I, film", speeds, curves.film).line("II, strength", speeds, curves.strength)
chart.line(f"III, heat at {allowed}", speeds, curves.heat, not cooled).line("IV, oil", speeds, curves.oil)
ui.chart(chart.mark(running.speed, running.pressure))

rows = [
    ["I, film (32a)", here.film[0], f"Keeps a film of {units.show(thinnest, 'film', 3)}, by Gümbel."],
    ["II, strength (47)", here.strength[0], "The same at every speed."],
    ["III, heat (66)", here.heat[0], "Takes μ as it is at that thinnest film. Oil cooling lifts this limit."],
    [
        "IV, oil (68)",
        here.oil[0],
        "No limit of its own once d and l are fixed: it meets curve I at your actual pressure.",
    ],
]
ui.table(Table("curves", ["Curve", "At your speed|pressure", "Remark"], rows))

w, rise = check_views.symbols(running), assumed.allowed_temperature - assumed.ambient_temperature
w.let(
    h_0=thinnest,
    σ=assumed.allowed_stress,
    ξ=assumed.heat_factor,
    t_2=assumed.allowed_temperature,
    t_0=assumed.ambient_temperature,
)
w.let(
    ζ=float(heat.radiation_coefficient(rise)),
    k=friction.gumbel_factor(bearing.diameter, bearing.length),
    λ=film.capacity_factor(bearing.length_ratio),
)
w.let(ζ_Guest=strength.guest_factor(assumed.torque, running.load, bearing.length))
w.add("Curve I (32)", "p_I = 0.52*(η*ω/h_0)*(d/ψ)*(l/(d + l))", here.film[0], "Pa", "For h₀ up to 0.6 h.")
w.add("Curve II (45)", "p_II = σ/(5*(l/d)**2*ζ_Guest)", here.strength[0], "Pa")
w.add(
    "Curve III (65)",
    "p_III = ξ*ζ*(t_2 - t_0)*λ/(k*u*sqrt(2*h_0*ψ/d))",
    here.heat[0],
    "Pa",
    "ζ is from fig. 32, rebuilt for 12 to 160 K.",
)
w.add("Curve IV (67)", "p_IV = sqrt(p_I*P/(l*d))", here.oil[0], "Pa")
ui.working(w.steps)
