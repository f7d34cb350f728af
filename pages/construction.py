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
    ui.table(Table("aeg-shims", columns, rows, "AEG's table, after Kraft."))

ui.heading("The book's rules")
st.markdown(
    f"""
- **Length.** Your l/d of {units.show(ratio, digits=3)} {construction.advice_on_length(ratio)}.
- **Grooves** in the loaded shell drain the wedge. Cut them only where the speed is too low for a wedge to form.
- **A groove all round** makes two short bearings, which together carry less than the whole one.
- **Relieve the upper shell**, leaving a strip at each end: it carries nothing, and only adds drag.
- **Let the shell align** on a spherical seat, or bore its ends to twice the clearance of the middle.
- **Feed oil at the joint**, and run an auxiliary pump while a large machine starts and stops.
"""
)
w = Working(d=diameter, D=bore.bored, s=bore.shim)
w.add("At the joint", "c_pad = (D - d)/2", bore.side_clearance, "m", "D is the diameter as bored.")
w.add("At the crown", "c = c_pad - s/2", bore.crown_clearance, "m")
w.add("Preload", "m = 1 - c/c_pad", bore.preload)
ui.working(w.steps)
