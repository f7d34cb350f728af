"""Rollers, ropes and pulleys."""

from dataclasses import replace

import numpy as np

from calc import ropes
from calc.working import Working
from oilwedge import ui
from oilwedge.display import machine_drawings, mechanism_drawings, svg
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.sketches import parts
from oilwedge.display.tables import Column, Rows, Table

TACKLES = {"One rope to each pulley": ropes.source_tackle, "Block and tackle": ropes.block_and_tackle}
CLOSE_ENOUGH = 0.02

say = ui.begin(__file__)


def ask_pulley() -> tuple[ropes.Pulley, Working]:
    kind, diameter, radius, pin, friction = ui.ask(
        "ropes.kind", "ropes.diameter", "ropes.radius", "ropes.pin", "ropes.friction"
    )
    (stiffness,) = ui.ask("ropes.stiffness" if kind == "hemp" else "ropes.link_friction")
    w = Working(d=diameter, R=radius, r=pin, μ=friction, k=stiffness, μ_link=stiffness)
    if kind == "hemp":
        offset = w.add(
            "Hemp's offset, with k for centimetres", "ξ = k*(100*d)**2/100", ropes.hemp_offset(diameter, stiffness), "m"
        )
    else:
        offset = w.add("The chain's offset", "ξ = μ_link*d/2", ropes.chain_offset(diameter, stiffness), "m")
    pulley = ropes.Pulley(radius, offset, pin, friction)
    w.add("Resistance factor, exact", "x = (R + ξ + μ*r)/(R - ξ - μ*r)", pulley.factor)
    return pulley, w


def efficiency_chart(factor: float, count: int) -> Chart:
    counts = list(range(1, 11))
    chart = Chart(Axis("Number of pulleys"), Axis("Efficiency", "percent", high=1), height=260)
    for name, tackle in TACKLES.items():
        chart.line(name, counts, [tackle(factor, each).efficiency for each in counts])
    chart.mark(count, ropes.source_tackle(factor, count).efficiency, "Your tackle")
    return chart


def fall_table(source: ropes.Tackle, block: ropes.Tackle, load: float) -> Table:
    falls = enumerate(zip(source.falls, block.falls, strict=True), 1)
    rows = [[number, in_source * load, in_block * load] for number, (in_source, in_block) in falls]
    return Table("falls", ["Strand of rope, from the hand", *(Column(name, "force") for name in TACKLES)], rows)


def tackle_formulas(load: float, factor: float, count: int) -> None:
    source, block = ropes.source_tackle(factor, count), ropes.block_and_tackle(factor, count)
    linear = "P = (Q/(2**n - 1))*(1 + n*2**(n - 1)*(x - 1)/(2**n - 1))"
    w = Working(Q=load, x=factor, n=count)
    w.add("One rope to each pulley", "P = Q/((1 + 1/x)**n - 1)", source.pull * load, "N", say("tackle.three"))
    w.add("The same, linearised", linear, ropes.source_tackle_linear(factor, count) * load, "N", say("tackle.linear"))
    w.add("Block and tackle", "P = Q*x**n*(x - 1)/(x**n - 1)" if factor > 1 else "P = Q/n", block.pull * load, "N")
    ui.working(w.steps)


def tackles(load: float) -> None:
    count, factor = ui.ask("ropes.pulleys", "ropes.factor")
    if not factor:
        pulley, _ = ask_pulley()
        factor = pulley.factor
    source, block = ropes.source_tackle(factor, count), ropes.block_and_tackle(factor, count)
    ui.figures(
        ("Pull, one rope to each pulley", source.pull * load, "force"),
        ("Efficiency", source.efficiency, "percent"),
        ("Pull, block and tackle", block.pull * load, "force"),
        ("Efficiency", block.efficiency, "percent"),
    )
    lowering = ui.amount(block.lowering_pull * load, "force", 3)
    ui.verdict("unknown", say("tackle.verdict", source=source.advantage, block=block.advantage, lowering=lowering))
    left, right = ui.columns()
    with left:
        ui.drawing(mechanism_drawings.source_tackle(source, load, ui.units()))
    with right:
        ui.drawing(mechanism_drawings.block_and_tackle(block, load, ui.units()))
    ui.chart(efficiency_chart(factor, count))
    ui.table(fall_table(source, block, load))
    tackle_formulas(load, factor, count)


def pulley_chart(pulley: ropes.Pulley) -> Chart:
    radii = np.geomspace(2 * pulley.least_radius, 3 * pulley.radius, 60)
    others = [replace(pulley, radius=radius) for radius in radii]
    chart = Chart(
        Axis("Pulley radius", "length", log=True), Axis("Pull ÷ load of one pulley, x", low=1), say("pulley.chart"), 280
    )
    chart.line("Exact", radii, [each.factor for each in others])
    chart.line("Linearised", radii, [each.linear_factor for each in others])
    chart.mark(pulley.radius, pulley.factor, "Your pulley")
    return chart


def one_pulley(load: float) -> None:
    (weight,) = ui.ask("ropes.weight")
    pulley, w = ask_pulley()
    hauls, error = ropes.hauls(pulley, load, weight), 1 - pulley.linear_factor / pulley.factor
    ui.figures(
        ("Pull on a fixed pulley", hauls["fixed"].pull, "force"),
        ("Pull ÷ load of one pulley, x", pulley.factor, "number"),
        ("Rope's offset ξ", pulley.offset, "length"),
    )
    ui.verdict("ok" if error < CLOSE_ENOUGH else "caution", say("pulley.verdict", error=ui.amount(error, "percent", 2)))
    forces = (f"{name} = {ui.amount(value, 'force', 3)}" for name, value in (("Q", load), ("P", hauls["fixed"].pull)))
    left, right = ui.columns(2, 3)
    with left:
        ui.drawing(svg.Drawing(440, 260, parts.pulley(*forces), say("pulley_drawing")))
    with right:
        ui.chart(pulley_chart(pulley))
    rows: Rows = [[say(f"haul.{key}"), haul.pull, haul.linear_pull, haul.efficiency] for key, haul in hauls.items()]
    pulls = [Column("Pull, exact", "force"), Column("Pull, linearised", "force")]
    ui.table(Table("pulleys", ["Case", *pulls, Column("Efficiency", "percent")], rows))
    w.let(Q=load, C=weight)
    w.add("The same, linearised", "x_lin = 1 + 2*ξ/R + 2*μ*r/R", pulley.linear_factor)
    w.add("Fixed pulley", "P = Q*x + C*μ*r/(R - ξ - μ*r)", hauls["fixed"].pull, "N", say("pulley.limit"))
    w.add("Movable pulley", "P = Q*x/(1 + x)", hauls["movable"].pull, "N")
    ui.working(w.steps)


def rollers(load: float) -> None:
    radius, lower, upper = ui.ask("rollers.radius", "rollers.lower", "rollers.upper")
    force = ropes.roller_force(load, lower, upper, radius)
    ui.figures(("Push H", force, "force"), ("As a share of the load", force / load, "percent"))
    if max(lower, upper) > ropes.GREATEST_ROLLING_ARM * radius:
        ui.verdict("caution", say("rollers.ploughing"))
    else:
        ui.verdict("unknown", say("rollers.verdict"))
    ui.drawing(machine_drawings.rollers(radius, load, force, ui.units()))
    radii = np.geomspace(radius / 4, radius * 4, 40)
    chart = Chart(Axis("Roller radius", "length", log=True), Axis("Push", "force", low=0))
    chart.line("Push", radii, [ropes.roller_force(load, lower, upper, each) for each in radii])
    chart.mark(radius, force, "Your rollers")
    ui.chart(chart)
    w = Working(Q=load, f_1=lower, f_2=upper, r=radius)
    w.add("A load on rollers", "H = Q*(f_1 + f_2)/(2*r)", force, "N")
    ui.working(w.steps)


VIEWS = {"tackle": tackles, "pulley": one_pulley, "rollers": rollers}
view = VIEWS[ui.view("ropes.view")]
view(*ui.ask("ropes.load"))
