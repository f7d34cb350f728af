"""The parts of a bearing's check that the app, the command line and the report all show."""

from collections.abc import Mapping

import numpy as np

from calc import Case, Check, film, friction
from calc.case import Running
from calc.constants import RPM
from calc.models import MODELS, book_film_ratio, book_law
from calc.studies.film import film_over_speeds, solved_speeds
from calc.working import Working
from oilwedge.display import say, verdict
from oilwedge.display.batch_views import batch_table as batch_table
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Column, Figure, Rows, Table, faded
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.units import Units
from oilwedge.words import sentences


def figures(result: Check) -> list[Figure]:
    """Return the headline figures, by Reynolds."""
    solution, flows = result.reynolds, result.flows
    shown: list[Figure] = [
        ("Thinnest film, Reynolds", solution.min_film, "film"),
        ("Eccentricity ratio", solution.eccentricity, "number"),
        ("Friction loss", solution.friction_power, "power"),
        ("Friction torque", result.friction_torque(), "torque"),
        (supply_label(result.case), flows.supply if flows else None, "flow"),
    ]
    if field := result.temperature_field:
        shown.append(("Hot spot of the lining", field.max_temperature, "temperature"))
    elif result.case.balanced:
        shown.append(("Film temperature", result.film_temperature, "temperature"))
    elif result.settled:
        shown[0] = ("Film, if it stayed as cool as stated", solution.min_film, "film")
        shown.insert(0, ("Thinnest film, where it settles", result.settled.solution.min_film, "film"))
        shown.append(("It settles at", result.settled.temperature, "temperature"))
    else:
        shown.append(("Sommerfeld So (ISO)", result.sommerfeld, "number"))
    if result.case.expansion and result.running:
        shown.append(("Radial clearance, running", result.running.bearing.radial_clearance, "clearance"))
    return shown


def plain_curves(result: Check) -> str:
    """Return what a curve over the Sommerfeld number leaves out of this bearing; nothing if it leaves out nothing."""
    if result.running is None:
        return ""
    conditions = result.running.conditions
    effects = {"turbulence": conditions.turbulence, "the slant": conditions.slant, "the field": result.case.has_field}
    named = " and ".join(name for name, acts in effects.items() if acts)
    return say("check.plain_curves", effects=named) if named else ""


def temperature_model(result: Check) -> str:
    """Return what to know of the way in which the film's temperature was found."""
    if result.running is None or not result.case.balanced:
        return ""
    return say("check.field" if result.case.has_field else "check.one_temperature")


def supply_label(case: Case) -> str:
    """Return what the oil that a bearing needs is called."""
    return "Oil for the ring to lift" if case.bearing.feed == "oil-ring" else "Oil to supply"


def model_table(result: Check) -> Table:
    """Return the models side by side."""
    rows = [
        [
            MODELS[key].name,
            *(faded(value, p.film_doubts) for value in (p.eccentricity, p.min_film)),
            *(
                faded(value, p.friction_doubts)
                for value in (p.friction_coefficient, result.friction_torque(key), p.friction_power)
            ),
            " ".join(p.remarks),
        ]
        for key, p in result.models.items()
    ]
    columns: list[str | Column] = [
        "Model",
        "Eccentricity",
        Column("Thinnest film", "film"),
        "Friction μ",
        Column("Torque", "torque"),
        Column("Loss", "power"),
        "Remarks",
    ]
    return Table("models", columns, rows, sentences(verdict.disagreement(result), temperature_model(result)))


def range_table() -> Table:
    """Return what each model rests on, and its range."""
    return Table("ranges", ["Model", "Basis", "Range"], [[m.name, m.source, m.range] for m in MODELS.values()])


def limit_table(result: Check, units: Units) -> Table:
    """Return the five limits."""
    rows = [
        [
            verdict.LIMITS[c.key][0],
            verdict.STATUS[c.status],
            verdict.margin(c),
            verdict.source(c, result),
            verdict.reason(c, result, units),
        ]
        for c in result.criteria
    ]
    return Table("limits", ["Limit", "Verdict", "Margin", "The limit is", "Why"], rows)


def end_table(ends: Mapping[str, Check], units: Units, caption: str = "") -> Table:
    """Return a bearing at both ends of its clearance. A warning that both ends share stands with the mean's."""
    shared = set.intersection(*(set(end.warnings) for end in ends.values())) if len(ends) > 1 else set()
    columns = [
        Column("End"),
        Column("Diametral clearance", "clearance"),
        Column("Clearance ÷ size", "ratio"),
        Column("Film", "film"),
        Column("ε"),
        Column("Hot spot" if any(end.case.has_field for end in ends.values()) else "Film at", "temperature"),
        Column("Loss", "power"),
        Column("Oil", "flow"),
        Column("Verdict"),
    ]
    rows: Rows = [
        [
            name.capitalize(),
            2 * end.case.bearing.radial_clearance,
            end.case.bearing.relative_clearance,
            end.reynolds.min_film,
            end.reynolds.eccentricity,
            end.temperature_field.max_temperature if end.temperature_field else end.film_temperature,
            end.reynolds.friction_power,
            end.flows.supply if end.flows else None,
            sentences(
                verdict.headline(end, units), *(each for each in end.warnings if each not in (end.no_film, *shared))
            ),
        ]
        for name, end in ends.items()
    ]
    return Table("ends", columns, rows, caption)


def symbols(running: Running) -> Working:
    """Return empty working that knows a running bearing's symbols, in SI. l and P are one land's."""
    b = running.bearing
    return Working(
        d=b.diameter,
        r=b.diameter / 2,
        l=b.land_length,
        h=b.radial_clearance,
        ψ=b.relative_clearance,
        P=running.load / b.lands,
        p=running.pressure,
        ω=running.speed,
        n=running.speed / RPM,
        u=running.surface_speed,
        η=running.viscosity,
    )


def film_working(running: Running) -> Working:
    """Return Schiebel's and Gümbel's film, step by step."""
    b, w = running.bearing, symbols(running)
    w.add("Mean pressure", "p = P/(l*d)", running.pressure, "Pa", say("check.per_land") if b.lands > 1 else "")
    w.add("Relative clearance", "ψ = 2*h/d", b.relative_clearance, note=say("check.symbols"))
    w.add("Lubrication effect (24)", "E = η*ω/p", running.effect)
    note = say("check.assembled_clearance") if b.bore.preload else ""
    load = w.add("Sommerfeld number, ISO", "So = ψ**2/E", b.relative_clearance**2 / running.effect, note=note)
    constant, leakage = (1.4, 8) if b.bore.kind == "full" else (0.7, 2)
    thinnest = book_film_ratio("schiebel", b, running.effect) * b.radial_clearance
    w.add(
        "Schiebel's film: (12), solved for h₀",
        f"h_0 = h/(1 + (So*(1 + {leakage}*(d/l)**2)/(2.5*{constant}))**2)",
        thinnest,
        "m",
    )
    number = w.add("Gümbel's number (26)", "φ = 2*So*(d + l)/l", film.gumbel_number(load, b.length_ratio))
    ratio = film.gumbel_film_ratio(number)
    if number >= film.LINEAR_FROM:
        w.add("Gümbel's film (29), (30)", "h_0 = 2.08*h/φ", ratio * b.radial_clearance, "m", "For φ ≥ 3.47.")
    else:
        w.let(χ=1 - ratio)
        note = say("check.below_gumbels_law")
        w.add("Gümbel's film (27)", "h_0 = (1 - χ)*h", ratio * b.radial_clearance, "m", note)
    return w


_FACTORS = {
    "Schiebel": "1.988*sqrt(1 + 2*(d/l)**2)",
    "Schiebel, full shell": "sqrt((11.8/2)*(1 + 8*(d/l)**2))",
    "Gümbel": "1.67*sqrt((4*d + l)/l)",
    "Gümbel 1914": "2.12*sqrt(exp(d/l))",
}


def add_friction(w: Working, running: Running) -> Working:
    """Add the book's friction laws to working that already has E."""
    b = running.bearing
    for model in ("schiebel", "gumbel", "gumbel_1914"):
        law = book_law(model, b)
        value = friction.coefficient(law.factor(b.diameter, b.land_length), running.effect)
        w.add(
            f"{law.name}: {law.source}",
            f"μ = {_FACTORS[law.name]}*sqrt(E)",
            value,
            note=say("check.friction_range"),
        )
        if model == "gumbel":
            w.add("Its friction power (48)", "A = μ*P*u", value * w.values["P"] * running.surface_speed, "W")
    return w


def least_film_level(case: Case) -> tuple[float, str]:
    """Return the least film allowed, and what a chart calls it."""
    return case.least_film, "roughness δ + Δ" if case.least_film == case.assumptions.roughness else "least film allowed"


def film_against_speed(result: Check, running: Running) -> Chart:
    """Return the thinnest film by each model, as the speed changes at one viscosity."""
    roughness = result.case.touching_film
    speeds = running.speed * np.geomspace(0.003, 5, 70)
    films = {key: film_over_speeds(key, running, speeds) for key in ("schiebel", "gumbel")}
    falling, thinnest = solved_speeds(running, speeds[-1])
    at_top_speed = [*(each[-1] for each in films.values()), np.interp(speeds[-1], falling[::-1], thinnest[::-1])]
    chart = Chart(
        Axis("Speed", "speed", log=True, low=speeds[0], high=speeds[-1]),
        Axis("Thinnest film", "film", low=0, high=1.07 * max(*at_top_speed, result.case.least_film)),
        sentences(say("check.film_against_speed"), say("check.line_without_field") if result.case.has_field else ""),
    )
    for key, each in films.items():
        chart.line(MODELS[key].name, speeds, each, each >= roughness)
    chart.line("Reynolds", falling, thinnest, thinnest >= roughness)
    chart.level(*least_film_level(result.case))
    chart.mark(running.speed, result.reynolds.min_film)
    return chart


def pin_table(before: tuple[Texts, Check], after: tuple[Texts, Check]) -> Table:
    """Return a pinned bearing above the present one."""
    changed = [key for key in CASE_FIELDS if key != "name" and before[0].get(key) != after[0].get(key)]
    rows = [
        [
            label,
            "; ".join(f"{CASE_FIELDS[key].label}: {texts[key]}" for key in changed if key in texts) or "–",
            result.reynolds.min_film,
            result.reynolds.friction_power,
            result.reynolds.eccentricity,
            result.film_temperature,
            verdict.STATUS[result.status],
        ]
        for label, (texts, result) in (("Pinned", before), ("Now", after))
    ]
    return Table(
        "before-and-after",
        [
            "Bearing",
            "What differs",
            Column("Film", "film"),
            Column("Loss", "power"),
            "ε",
            Column("Film at", "temperature"),
            "Verdict",
        ],
        rows,
    )
