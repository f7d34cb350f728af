"""Viscosity: its scales, and its laws of temperature and pressure."""

from collections.abc import Callable

import numpy as np
import streamlit as st

from calc import InputError, NoSolution, Oil
from calc import viscosity as laws
from calc.constants import AT, CST, KELVIN, KGF
from calc.data.tables import KIESSKALT, KIESSKALT_SOLID
from calc.working import Working
from oilwedge import ui
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Rows, Table, faded
from oilwedge.inputs import cases
from oilwedge.inputs.examples import Setup
from oilwedge.inputs.units import converter as unit_converter
from oilwedge.ui import state

_BOOK = "Poiseuille, the book's (11)"


def ask_viscosity() -> tuple[float, float]:
    """Ask for one viscosity, in any unit, and the density that may be needed to read it."""
    (density,) = ui.ask("viscosity.density")
    return ui.ask("viscosity.value", density=density)[0], density


def _points() -> tuple[laws.Points, float, str]:
    """Return the points to fit, their density, and what they are."""
    if ui.ask("viscosity.source")[0] == "own":
        (density,) = ui.ask("viscosity.density")
        return ui.ask("viscosity.points", density=density)[0], density, "Your points"
    values = ui.case_values("oil")
    oil = cases.build_oil(values)
    if oil.is_fixed:
        raise NoSolution(
            "The bearing's oil is one fixed viscosity. Give it by a grade or by points in the sidebar; every page will use it."
        )
    if "points" in values:
        return values["points"], oil.density, "The data sheet"
    return [(t, float(oil.viscosity(t))) for t in (40.0, 70.0, 100.0)], oil.density, f"{oil.name}, computed"


def temperature() -> None:
    """Show three laws of temperature, fitted to the same points."""
    points, density, origin = _points()
    (at,) = ui.ask("viscosity.at")
    oil, units = Oil.from_points(points, density), ui.units()
    known, measured = np.array(sorted(points)).T
    fitted: dict[str, laws.Law] = {"Walther": oil.viscosity}
    rows: Rows = []
    fitters: dict[str, Callable[[laws.Points], laws.Law]] = {"Vogel": laws.Vogel.fit, _BOOK: laws.Poiseuille.fit}
    for name, fit in fitters.items():
        try:
            fitted[name] = fit(points)
        except NoSolution as reason:
            rows.append([name, None, None, None, f"Not fitted: {reason}."])
    outside = not known[0] <= at <= known[-1]
    index = laws.viscosity_index(*(float(oil.viscosity(t)) / density for t in (40.0, 100.0)))
    value, slope = float(oil.viscosity(at)), laws.temperature_sensitivity(oil.viscosity, at)
    ui.figures(
        (f"At {units.show(at, 'temperature')}, Walther", value, "viscosity"),
        ("Kinematic, at 40 °C", float(oil.viscosity(40.0)) / density, "kinematic"),
        ("Viscosity index", "under 2 cSt: none" if index is None else f"{index:.0f}", ""),
    )
    words = f"Here the oil loses {units.show(-slope, 'percent', 2)} of its viscosity for each kelvin."
    ui.verdict(
        "caution" if outside else "unknown", words + " That is outside the points, so it is extrapolated." * outside
    )

    span = np.linspace(min(known[0] - 10, at), max(known[-1] + 20, at), 120)
    axis = Axis("Viscosity", "viscosity", log=True, high=2.5 * float(oil.viscosity(span[0])))
    chart = Chart(Axis("Temperature", "temperature"), axis, "Lines fade beyond the points.", 340)
    for position, (name, law) in enumerate(fitted.items()):
        floor = law.coldest if isinstance(law, laws.Poiseuille) else -np.inf
        chart.line(name, span, np.where(span > floor, law(span), np.nan), (span >= known[0]) & (span <= known[-1]))
        miss = round(float(np.abs(law(known) / measured - 1).max()), 4)
        here = (float(law(at)), laws.temperature_sensitivity(law, at)) if at > floor + 0.1 else (None, None)
        remark = (
            f"Holds above {units.show(floor, 'temperature', 3)} only."
            if name == _BOOK
            else "Every page uses this law for points." * (name == "Walther")
        )
        rows.insert(position, [name, *(faded(number, outside) for number in here), miss, remark])
    ui.chart(chart.points(origin, known, measured).mark(at, value, "Your temperature"))
    ui.table(
        Table("laws", ["Law", "Viscosity here|viscosity", "Change per K|percent", "Worst miss|percent", "Remark"], rows)
    )
    if origin == "Your points" and st.button("Use this oil in my bearing"):
        texts = {
            "points": state.text("viscosity.points"),
            "density": state.text("viscosity.density"),
            "viscosity_index": "",
        }
        ui.go_to(
            Setup(
                "check",
                texts
                | ({} if "supply_temperature" in state.visit().texts else {"temperature": state.text("viscosity.at")}),
            )
        )
    ui.working(_law_working(fitted, at, density).steps, "In SI units, with t in °C.")


def _law_working(fitted: dict[str, laws.Law], at: float, density: float) -> Working:
    w = Working(t=at, T=at + KELVIN)
    for name, law in fitted.items():
        if isinstance(law, laws.Walther):
            w.let(A=law.intercept, B=law.slope)
            w.add(name, "ν = 10**(10**A/T**B) - 0.7", float(law(at)) / density / CST, "cSt", "T is in kelvin.")
        elif isinstance(law, laws.Vogel):
            w.let(a=law.scale, b=law.steepness, c=law.offset)
            w.add(name, "η = a*exp(b/(t + c))", float(law(at)), "Pa·s")
        elif isinstance(law, laws.Poiseuille) and at > law.coldest:
            w.let(f_θ=law.least_fluidity, c=law.sensitivity, θ=law.theta)
            w.add(name, "η = 1/(f_θ + c*(t - θ)**2)", law(at), "Pa·s", "f is 1/η.")
    return w


def converter() -> None:
    """Show one viscosity on every scale."""
    value, density = ask_viscosity()
    kinematic = value / density
    ui.figures(("Dynamic", value, "viscosity"), ("Kinematic", kinematic, "kinematic"))
    ui.verdict(
        "unknown",
        "Type the viscosity in the sidebar with any unit below. The density links the dynamic scales to the others.",
    )
    names = {
        "Pa·s": "SI",
        "mPa·s": "the same as cP",
        "P": "poise",
        "kgf·s/m²": "the book's unit",
        "reyn": "lbf·s/in²",
        "µreyn": "",
        "cSt": "mm²/s; kinematic",
    }
    rows: Rows = [
        [unit, value / unit_converter(unit, "viscosity", density)(1.0), remark] for unit, remark in names.items()
    ]
    scales: dict[str, tuple[Callable[[], float], str]] = {
        "°E": (lambda: laws.to_engler(value, density), "Engler, by Ubbelohde's (10)"),
        "SUS": (lambda: laws.to_seconds(kinematic, "saybolt"), "Saybolt Universal seconds, at 100 °F"),
        "Redwood": (lambda: laws.to_seconds(kinematic, "redwood"), "No. 1 seconds, from a table: approximate"),
    }
    for unit, (convert, remark) in scales.items():
        try:
            rows.append([unit, convert(), remark])
        except (NoSolution, InputError) as reason:
            rows.append([unit, None, str(reason)])
    ui.table(Table("viscosity", ["Unit", "Value", "Remark"], rows))
    if isinstance(degrees := rows[-3][1], float):
        w = Working(E=degrees, γ=density / 1000)
        w.add(
            "Ubbelohde (10)",
            "η = γ*(0.00074*E - 0.00064/E)",
            value / KGF,
            "kgf·s/m²",
            "From 1 °E up, with γ in kg/dm³.",
        )
        ui.working(w.steps, "In the book's units.")


def pressure() -> None:
    """Show Kiesskalt's law of pressure."""
    applied, at = ui.ask("viscosity.pressure", "viscosity.at")
    temperatures, viscosities, bases = np.array(KIESSKALT).T
    base = float(np.interp(at, temperatures, bases))
    gain, units = laws.under_pressure(1.0, base, applied), ui.units()
    ui.figures(("Viscosity grows by a factor", gain, "number"), ("Kiesskalt's a", f"{base:.5f}", ""))
    doubt = " His table runs from 20 to 100 °C only, so its nearest a is used." * (not 20 <= at <= 100)
    doubt += f" At 20 °C his oil turned plastic at {units.show(KIESSKALT_SOLID * AT, 'pressure')}." * (
        applied > KIESSKALT_SOLID * AT
    )
    ui.verdict(
        "caution" if doubt else "unknown",
        f"Pressure thickens an oil, which helps the film. The bearing models here leave this out.{doubt}",
    )
    pressures = np.linspace(0, max(1000 * AT, applied), 40)
    chart = Chart(
        Axis("Pressure", "pressure"), Axis("Viscosity", "viscosity", log=True), "Kiesskalt's Veedol mineral oil."
    )
    for t, viscosity, a in KIESSKALT:
        chart.line(
            units.show(t, "temperature"),
            pressures,
            laws.under_pressure(viscosity * KGF, a, pressures),
            (pressures <= KIESSKALT_SOLID * AT) | (t > 20),
        )
    own = KGF * float(np.exp(np.interp(at, temperatures, np.log(viscosities))))
    ui.chart(chart.mark(applied, own * gain, "Your pressure and temperature"))
    rows: Rows = [[t, viscosity * KGF, f"{a:.6f}", np.log(a)] for t, viscosity, a in KIESSKALT]
    ui.table(
        Table("kiesskalt", ["Temperature|temperature", "η₀|viscosity", "a", "Rise per kgf/cm², ln a|percent"], rows)
    )
    w = Working(ln_a=float(np.log(base)), p=applied / AT)
    w.add("η/η₀ = aᵖ", "gain = exp(p*ln_a)", gain, note="p is in kgf/cm²; a is interpolated in temperature.")
    ui.working(w.steps, "In the book's units.")
