"""Construction."""

import streamlit as st

from calc import Bore, construction
from calc.constants import MM
from calc.construction import ShimmedBore
from calc.data.tables import AEG_SHIMS
from calc.working import Working
from oilwedge import ui
from oilwedge.display import journal_drawing
from oilwedge.display.sketches import sketch
from oilwedge.display.tables import Column, Rows, Table
from oilwedge.inputs.examples import Setup

say = ui.begin(__file__)


def answer(bore: ShimmedBore, listed: float) -> None:
    ui.figures(
        ("Shim in the joint", bore.shim, "clearance"),
        ("Radial clearance at the crown", bore.crown_clearance, "clearance"),
        ("At the joint", bore.side_clearance, "clearance"),
        ("Preload: clearance lost at the top", bore.preload, "number"),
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
        Column("Journal", "length"),
        Column("Bored larger by", "clearance"),
        Column("Shim", "clearance"),
        Column("Play up and down, without the shim", "clearance"),
    ]
    rows: Rows = [
        [size * MM for size in (diameter, bored - diameter, shim, bored - diameter - shim)]
        for diameter, bored, shim, *_ in AEG_SHIMS
    ]
    return Table("aeg-shims", columns, rows, say("shims"))


def rule_table(length_ratio: float) -> Table:
    own = [f"Your length ÷ diameter = {ui.amount(length_ratio, digits=3)}", construction.advice_on_length(length_ratio)]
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
ui.heading("How a shell is built and fed")
for column, name in zip(ui.columns(), ("shell", "oil_ring"), strict=True):
    with column:
        ui.drawing(sketch(name, say(f"drawing.{name}")))
ui.table(rule_table(values["length"] / values["diameter"]))
formulas(bore)
