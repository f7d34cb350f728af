"""Journal strength."""

import numpy as np

from calc import NoSolution, strength
from calc.working import Working
from oilwedge import ui
from oilwedge.display.charts import Axis, Chart
from oilwedge.inputs import cases

ui.begin(__file__)
values = ui.case_values("diameter", "length", "load", options=("allowed_stress", "torque"))
diameter, length, load, assumed = (
    values["diameter"],
    values["length"],
    cases.build_load(values),
    cases.build_assumptions(values),
)
if not load:
    raise NoSolution("There is no load, so nothing bends the journal. Give it a load to use this page.")
ratio, pressure, allowed = length / diameter, load / (length * diameter), assumed.allowed_stress
guest = strength.guest_factor(assumed.torque, load, length)
stress = strength.governing_stress(load, diameter, length, assumed.torque)
most = strength.allowed_pressure(allowed, ratio, guest)
least = strength.least_diameter(load, ratio, allowed, guest)
by_shear = ratio < strength.balanced_length_ratio() / guest

ui.figures(
    ("Governing stress", stress, "stress"),
    ("Allowed stress", allowed, "stress"),
    ("Greatest pressure in bending", most, "pressure"),
    ("Least diameter in bending", least, "length"),
)
ui.verdict(
    stress <= allowed,
    f"The journal is {'strong enough' if stress <= allowed else 'too weak'}: its margin is {ui.units().show(allowed / stress, digits=3)}. "
    + ("It is so short that shear governs, so (45) and (46) are too hopeful." if by_shear else "Bending governs."),
)

ratios = np.linspace(min(0.1, ratio), max(3, 1.1 * ratio), 80)
left, right = ui.columns()
with left:
    chart = Chart(
        Axis("l/d"),
        Axis("Pressure", "pressure", log=True),
        "Stay under the line. It fades below l/d = 0.4, where shear governs.",
    )
    chart.line(
        "Greatest pressure, (45)",
        ratios,
        strength.allowed_pressure(allowed, ratios, guest),
        ratios >= strength.balanced_length_ratio(),
    )
    ui.chart(chart.mark(ratio, pressure))
with right:
    chart = Chart(
        Axis("l/d"),
        Axis("Stress", "stress", log=True),
        "At your pressure. Steel is 1.2 times weaker in shear, so the lines cross at 0.4, (43).",
    )
    chart.line("Bending σ", ratios, strength.bending_stress(pressure, ratios))
    chart.line("Shear, 1.2 τ", ratios, strength.STEEL_STRENGTH_RATIO * strength.shear_stress(pressure, ratios))
    ui.chart(chart.level(allowed, "allowed").mark(ratio, stress))
ui.note("The journal is taken as overhung, under an even load, with no allowance for fatigue or a notch at its root.")

w = Working(d=diameter, l=length, P=load, p=pressure, M_s=assumed.torque, σ_allowed=allowed)
w.add("Bending stress", "σ = (16/π)*p*(l/d)**2", strength.bending_stress(pressure, ratio), "Pa")
w.add("Shear stress", "τ = (16/(3*π))*p*(l/d)", strength.shear_stress(pressure, ratio), "Pa")
w.add("Guest's factor (44)", "ζ = sqrt(1 + (M_s/(P*l/2))**2)", guest)
w.add(
    "Greatest pressure (45)",
    "p_max = σ_allowed/(5*(l/d)**2*ζ)",
    most,
    "Pa",
    "The 5 rounds 16/π; the verdict uses it too.",
)
w.add("Least diameter (46)", "d_min = sqrt(5*ζ*P*(l/d)/σ_allowed)", least, "m", "At this l/d and this ζ.")
ui.working(w.steps)
