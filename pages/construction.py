"""Construction."""

import streamlit as st

from calc import Bore, construction
from calc.constants import MM
from calc.data.tables import AEG_SHIMS
from calc.working import Working
from oilwedge import ui
from oilwedge.display import journal_drawing
from oilwedge.display.tables import Table
from oilwedge.inputs.examples import Setup

ui.begin(__file__)
values, units = ui.case_values("diameter", "length"), ui.units()
diameter, ratio = values["diameter"], values["length"] / values["diameter"]
bore, listed = construction.aeg_bore(diameter)
crown, side = units.show(bore.crown_clearance, "clearance"), units.show(bore.side_clearance, "clearance")

ui.figures(
    ("Shim in the joint", bore.shim, "clearance"),
    ("Radial clearance at the crown", bore.crown_clearance, "clearance"),
    ("At the joint", bore.side_clearance, "clearance"),
    ("Preload", bore.preload, "number"),
)
covered = 0.06 <= round(diameter, 6) <= 0.5
ui.verdict(
    "unknown" if covered else "caution",
    f"Bored with the shims in and closed without them, the shell is a lemon with a ready-made wedge. This is AEG's row for "
    f"{units.show(listed, 'length')}"
    + (", the nearest." if covered else "; your journal is outside the table, so it is only an illustration."),
)

left, right = ui.columns(2, 3)
with left:
    ui.drawing(journal_drawing.bare_bore(Bore.of("lemon", 176, bore.preload), crown, side))
    if st.button("Give my bearing this bore", disabled=not covered, width="stretch"):
        lemon = {
            "bore": "lemon",
            "arc": "160 deg",
            "preload": f"{bore.preload:.6g}",
            "radial_clearance": f"{bore.crown_clearance / MM:.6g} mm",
        }
        ui.go_to(Setup("bores", lemon))
with right:
    rows = [
        [d * MM, (bored - d) * MM, shim * MM, (bored - d - shim) * MM, *(v * MM for v in rest)]
        for d, bored, shim, *rest in AEG_SHIMS
    ]
    columns = [
        "d|length",
        "Bored over d|clearance",
        "Shim s₁|clearance",
        "D − d, closed|clearance",
        "s₂|clearance",
        "a|length",
        "r|length",
    ]
    ui.table(
        Table(
            "aeg-shims",
            columns,
            rows,
            "AEG's table, after Kraft. The last three columns belong to fig. 42a, which our copy lacks.",
        )
    )

ui.heading("The book's rules")
rules = [
    [f"Your l/d, {units.show(ratio, digits=3)}", construction.advice_on_length(ratio)],
    [
        "Grooves under the load",
        "Avoid: they vent the pressure. Slow shafts, which have none to lose, are the exception.",
    ],
    ["A ring groove", "Avoid: it gives the oil two more edges to escape by."],
    ["A relieved upper shell", "Saves drag at no cost in load. Narrow end lands keep the oil in."],
    ["Misalignment", "Met by a spherical seat, or by a bore that flares to double clearance at its ends."],
    ["Starting and stopping", "A shaft-driven pump gives too little oil then, so large machines have a second one."],
]
ui.table(Table("rules", ["Feature", "Advice"], rules))
w = Working(d=diameter, D=bore.bored, s=bore.shim)
w.add("At the joint", "c_pad = (D - d)/2", bore.side_clearance, "m", "D is the diameter as bored.")
w.add("At the crown", "c = c_pad - s/2", bore.crown_clearance, "m")
w.add("Preload", "m = 1 - c/c_pad", bore.preload)
ui.working(w.steps)
