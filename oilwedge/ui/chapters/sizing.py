"""Which clearance to give a bearing, which pressure to allow, and how large to make it."""

import numpy as np

from calc import Check, clearance
from calc.case import Running
from calc.constants import AT, KGF
from calc.models import MODELS
from oilwedge import ui
from oilwedge.display import check_views
from oilwedge.display.charts import GREY, Axis, Chart, Style
from oilwedge.display.tables import Table, faded


def clearances(result: Check, running: Running) -> None:
    """Show every author's clearance, and the film that each would give."""
    bearing, roughness, units = running.bearing, result.case.assumptions.roughness, ui.units()
    advised = {name: rule.clearance(running) for name, rule in clearance.RULES.items()}
    theirs = np.array(list(advised.values()))
    gaps = np.geomspace(
        min(theirs.min(), bearing.radial_clearance) / 1.5, max(theirs.max(), bearing.radial_clearance) * 1.5, 110
    )
    films = {key: check_views.film_over_clearances(key, running, gaps) for key in ("schiebel", "gumbel", "reynolds")}
    best = float(gaps[np.nan_to_num(films["reynolds"]).argmax()])
    ui.figures(
        ("Your radial clearance", bearing.radial_clearance, "clearance"),
        ("By the book's (36)", advised["Korewa-Borowicz"], "clearance"),
        ("Thickest film by Reynolds, near", float(f"{best:.2g}") if gaps[0] < best < gaps[-1] else None, "clearance"),
    )
    spread = units.show(theirs.max() / theirs.min(), digits=2)
    ui.verdict(
        "unknown",
        f"The authors differ by a factor of {spread}. Too tight leaves no room for a film; too loose lets the oil escape.",
    )
    chart = Chart(
        Axis("Radial clearance", "clearance", log=True),
        Axis("Thinnest film", "film", low=0),
        "At one viscosity. Lines fade below the roughness.",
    )
    for key, values in films.items():
        chart.line(MODELS[key].name, gaps, values, values >= roughness)
    solved = check_views.film_over_clearances("reynolds", running, theirs)
    ui.chart(
        chart.points("The authors' clearances", theirs, solved).mark(
            bearing.radial_clearance, result.models["reynolds"].min_film
        )
    )
    rows = [
        [name, gap, 2 * gap, faded(film, film < roughness), clearance.RULES[name].source]
        for (name, gap), film in zip(advised.items(), solved.tolist(), strict=True)
    ]
    caption = "BBC's test bearing ran quietly from h = {} r to {} r.".format(*clearance.BBC_QUIET_RANGE)
    ui.table(
        Table(
            "clearances",
            ["Author", "Radial h|clearance", "D − d|clearance", "Film, Reynolds|film", "Rule"],
            rows,
            caption,
        )
    )
    w = check_views.symbols(running)
    for name, formula in (
        ("Korewa-Borowicz", "0.426*r*sqrt(l/(d + l))"),
        ("Freudenreich", "0.46*r"),
        ("Stodola", "0.458*r*sqrt(l/(d + l))"),
    ):
        w.add(f"{name} {clearance.RULES[name].source}", f"h = {formula}*sqrt(η*n/p)", advised[name], "m")
    ui.working(w.steps, "In SI units, but with n in rpm.")


def pressures(result: Check, running: Running) -> None:
    """Show the allowed pressures, the limits on p·u, and the sizing charts."""
    b, units = running.bearing, ui.units()
    oil, product = (running.viscosity, running.speed), running.pressure * running.surface_speed
    allowed = {
        "(39), keeps h₀ at 0.6 h": clearance.pressure_for_clearance(*oil, b.diameter, b.length, b.radial_clearance),
        "(39a), Schiebel": clearance.schiebel_pressure(*oil, b.diameter, b.length_ratio),
        "(39b), turbine practice": clearance.practical_pressure(*oil, b.diameter, b.length_ratio),
    }
    ui.figures(
        ("Your pressure", running.pressure, "pressure"), *((name, value, "pressure") for name, value in allowed.items())
    )
    duty = next((name for name, limit in clearance.PU_LIMITS.items() if product <= limit), None)
    words = (
        f"within the book's limit for: {duty}"
        if duty
        else "beyond the book's highest usual limit, even with circulating oil"
    )
    ui.verdict("ok" if duty else "caution", f"p·u is {units.show(product, 'pu', 3)}, {words}.")

    diameters = b.diameter * np.geomspace(0.2, 2.5, 40)
    usual, speeds = clearance.practical_pressure(*oil, diameters, b.length_ratio), diameters * running.speed / 2
    left, right = ui.columns()
    with left:
        caption = "Figs 24 and 25, drawn from the formulas: journals of every size, at your speed, oil and l/d."
        chart = Chart(
            Axis("Surface speed u", "surface_speed", log=True), Axis("Pressure", "pressure", log=True), caption
        ).line("(39b)", speeds, usual)
        for dash, limit in enumerate(clearance.PU_LIMITS.values()):
            chart.line(
                f"p·u = {units.show(limit, 'pu', 3)}", speeds, limit / speeds, style=Style(GREY, (2 + 4 * dash, 4))
            )
        ui.chart(chart.mark(running.surface_speed, running.pressure))
    with right:
        chart = Chart(
            Axis("Load", "force", log=True),
            Axis("Size", "length", log=True),
            "Figs 26 and 27, as the size that (39b) gives a load.",
        )
        loads = usual * diameters**2 * b.length_ratio
        ui.chart(
            chart.line("Diameter", loads, diameters)
            .line("Length", loads, diameters * b.length_ratio)
            .mark(running.load, b.diameter, "Your diameter")
        )
    rows = []
    for share in (0.25, 0.5, 1, 2, 4):
        diameter = clearance.practical_diameter(*oil, running.load * share, b.length_ratio)
        pressure, sliding = clearance.practical_pressure(*oil, diameter, b.length_ratio), diameter * running.speed / 2
        rows.append([running.load * share, diameter, diameter * b.length_ratio, pressure, sliding, pressure * sliding])
    ends = [
        units.show(value, kind, 3)
        for limits in (clearance.RING_OILED, clearance.TURBINE_PRACTICE)
        for value, kind in zip(limits, ("pressure", "surface_speed"), strict=True)
    ]
    caption = "Sized by (39b), which is for fast turbines. Ring oiling goes up to {} and {}; the best turbine bearings reached {} and {}.".format(
        *ends
    )
    ui.table(
        Table("sizes", ["Load|force", "d|length", "l|length", "p|pressure", "u|surface_speed", "p·u|pu"], rows, caption)
    )
    w = check_views.symbols(running)
    w.let(η=running.viscosity / KGF)
    shape = "η*n*d**(4/3)/(1 + 2*(d/l)**2)"
    for (name, value), formula in zip(
        allowed.items(), ("0.1815*(r/h)**2*(l/(d + l))*η*n/10**4", f"160*{shape}", f"14.8*{shape}"), strict=True
    ):
        w.add(name, f"p_max = {formula}", value / AT, "kgf/cm²")
    ui.working(w.steps, "With lengths in m, η in kgf·s/m² and n in rpm.")
