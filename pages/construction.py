"""Construction."""

import streamlit as st

from calc import Bore, construction
from calc.constants import MM
from calc.construction import ShimmedBore
from calc.data.tables import AEG_SHIMS
from calc.working import Working
from oilwedge import ui
from oilwedge.display import journal_drawing
from oilwedge.display.tables import Column, Rows, Table
from oilwedge.inputs.examples import Setup

say = ui.begin(__file__)


def answer(bore: ShimmedBore, listed: float) -> None:
    ui.figures(
        ("Shim in the joint", bore.shim, "clearance"),
        ("Radial clearance at the crown", bore.crown_clearance, "clearance"),
        ("At the joint", bore.side_clearance, "clearance"),
        ("Preload", bore.preload, "number"),
    )
    covered = construction.in_aeg_table(bore.diameter)
    row = say("row.nearest" if covered else "row.outside", diameter=ui.amount(listed, "length"))
    ui.verdict("unknown" if covered else "caution", say("verdict", row=row))


def drawing(bore: ShimmedBore) -> None:
    crown, side = ui.amount(bore.crown_clearance, "clearance"), ui.amount(bore.side_clearance, "clearance")
    ui.drawing(journal_drawing.bare_bore(Bore.of("lemon", 176, bore.preload), crown, side))
    if st.button("Give my bearing this bore", disabled=not construction.in_aeg_table(bore.diameter), width="stretch"):
        lemon = {
            "bore": "lemon",
            "arc": "160 deg",
            "preload": f"{bore.preload:.6g}",
            "radial_clearance": f"{bore.crown_clearance / MM:.6g} mm",
        }
        ui.go_to(Setup("bores", lemon))


def shim_table() -> Table:
    columns = [
        Column("d", "length"),
        Column("Bored over d", "clearance"),
        Column("Shim s₁", "clearance"),
        Column("D − d, closed", "clearance"),
        Column("s₂", "clearance"),
        Column("a", "length"),
        Column("r", "length"),
    ]
    rows: Rows = [
        [size * MM for size in (diameter, bored - diameter, shim, bored - diameter - shim, *rest)]
        for diameter, bored, shim, *rest in AEG_SHIMS
    ]
    return Table("aeg-shims", columns, rows, say("shims"))


def rule_table(length_ratio: float) -> Table:
    own = [f"Your l/d, {ui.amount(length_ratio, digits=3)}", construction.advice_on_length(length_ratio)]
    return Table("rules", ["Feature", "Advice"], [own, *say.entry("rules").items()])


def formulas(bore: ShimmedBore) -> None:
    w = Working(d=bore.diameter, D=bore.bored, s=bore.shim)
    w.add("At the joint", "c_pad = (D - d)/2", bore.side_clearance, "m", say("bored"))
    w.add("At the crown", "c = c_pad - s/2", bore.crown_clearance, "m")
    w.add("Preload", "m = 1 - c/c_pad", bore.preload)
    ui.working(w.steps)


values = ui.case_values("diameter", "length")
bore, listed = construction.aeg_bore(values["diameter"])
answer(bore, listed)
left, right = ui.columns(2, 3)
with left:
    drawing(bore)
with right:
    ui.table(shim_table())
ui.heading("The book's rules")
ui.table(rule_table(values["length"] / values["diameter"]))
formulas(bore)
