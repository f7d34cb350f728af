"""The laws of friction, and the capillary."""

import numpy as np
import streamlit as st

from calc import laws
from calc.working import Working
from oilwedge import ui
from oilwedge.display.charts import Axis, Chart
from oilwedge.ui.chapters.oils import ask_viscosity


def newton_and_coulomb() -> None:
    """Show a plate sliding dry, and on oil."""
    load, area, gap, speed, dry = ui.ask("laws.load", "laws.area", "laws.gap", "laws.speed", "dry_friction")
    viscosity, _ = ask_viscosity()
    coulomb, newton = laws.coulomb_friction(dry, load), laws.newton_friction(viscosity, area, speed, gap)
    ui.figures(
        ("Dry drag, Coulomb", coulomb, "force"),
        ("On oil, Newton", newton, "force"),
        ("Shear stress in the oil", newton / area, "pressure"),
    )
    equal = speed * coulomb / newton
    ui.verdict(
        "unknown",
        f"Dry friction follows the load and ignores the speed; oil does the opposite. They are equal at {ui.units().show(equal, 'surface_speed', 3)}.",
    )
    speeds = np.linspace(0, 1.3 * max(speed, min(equal, 10 * speed)), 20)
    chart = Chart(Axis("Sliding speed", "surface_speed"), Axis("Drag", "force", low=0))
    chart.line("Coulomb", speeds, coulomb).line("Newton", speeds, laws.newton_friction(viscosity, area, speeds, gap))
    ui.chart(chart.mark(speed, newton, "Your plate"))
    st.markdown(
        "- **Dry friction.** Metal rubs on metal; the materials and the load set the drag.\n"
        "- **Mixed friction.** Oil clings to the surfaces but the high spots touch; neither law holds alone.\n"
        "- **Full film.** Oil parts the surfaces; only its viscosity counts, and nothing wears."
    )
    w = Working(P=load, F=area, h=gap, u=speed, μ_s=dry, η=viscosity)
    w.add("Coulomb", "W = μ_s*P", coulomb, "N")
    w.add("Shear stress (5)", "τ = η*u/h", laws.shear_stress(viscosity, speed, gap), "Pa")
    w.add("Newton (2)", "W = τ*F", newton, "N", "For an even film.")
    ui.working(w.steps)


def capillary() -> None:
    """Show the flow through a thin tube, by which viscosity is measured."""
    radius, length, pressure = ui.ask("capillary.radius", "capillary.length", "capillary.pressure")
    viscosity, density = ask_viscosity()
    flow = laws.capillary_flow(pressure, radius, length, viscosity)
    number = laws.capillary_reynolds_number(flow, radius, viscosity, density)
    ui.figures(
        ("Flow", flow, "flow"),
        ("Time for 200 cm³", f"{ui.units().show(2e-4 / flow, digits=3)} s", ""),
        ("Reynolds number", number, "number"),
    )
    developed = number < 2300 and 0.12 * number * radius < length / 2
    words = (
        "The flow is laminar, and goes as the fourth power of the radius."
        if developed
        else "The flow is turbulent, or the tube too short for it to settle: the real flow is lower."
    )
    ui.verdict("ok" if developed else "caution", words)
    across = np.linspace(-radius, radius, 41)
    chart = Chart(Axis("Distance from the axis", "length"), Axis("Speed of the oil", "surface_speed", low=0))
    ui.chart(
        chart.line(
            "Poiseuille's parabola",
            across,
            laws.capillary_speed(pressure, radius, length, viscosity, across),
            developed,
        )
    )
    w = Working(p=pressure, r=radius, l=length, η=viscosity)
    w.add("Flow (6), (7)", "q = π*p*r**4/(8*l*η)", flow, "m³/s", "For laminar flow in a long tube.")
    w.add(
        "And back to the viscosity (8), (9)",
        "η = π*p*r**4/(8*l*q)",
        laws.capillary_viscosity(pressure, radius, length, flow),
        "Pa·s",
    )
    ui.working(w.steps)
