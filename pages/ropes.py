"""Rollers, ropes and pulleys."""

import numpy as np

from calc import ropes
from calc.working import Working
from oilwedge import ui
from oilwedge.display import mechanism_drawings
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Rows, Table

ui.begin(__file__)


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


def tackles(load: float) -> None:
    count, factor = ui.ask("ropes.pulleys", "ropes.factor")
    factor, units = factor or ask_pulley()[0].factor, ui.units()
    kinds = {"The source's tackle": ropes.source_tackle, "Block and tackle": ropes.block_and_tackle}
    source, block = (tackle(factor, count) for tackle in kinds.values())
    ui.figures(("Pull, the source's", source.pull * load, "force"), ("Its efficiency", source.efficiency, "percent"),
               ("Pull, block and tackle", block.pull * load, "force"), ("Its efficiency", block.efficiency, "percent"))  # fmt: skip
    ui.verdict("unknown", f"Without friction they would divide the load by {source.advantage} and by {block.advantage}. "
               f"Neither locks itself: the block still needs {units.show(block.lowering_pull * load, 'force', 3)} to lower the load steadily.")  # fmt: skip
    left, right = ui.columns()
    with left:
        ui.drawing(mechanism_drawings.source_tackle(source, load, units))
    with right:
        ui.drawing(mechanism_drawings.block_and_tackle(block, load, units))
    chart, counts = Chart(Axis("Number of pulleys"), Axis("Efficiency", "percent", high=1), height=260), range(1, 11)
    for name, tackle in kinds.items():
        chart.line(name, list(counts), [tackle(factor, each).efficiency for each in counts])
    ui.chart(chart.mark(count, source.efficiency, "Your tackle"))
    rows = [
        [index + 1, ours * load, theirs * load]
        for index, (ours, theirs) in enumerate(zip(source.falls, block.falls, strict=True))
    ]
    ui.table(Table("falls", ["Fall, from the hand", *(f"{name}|force" for name in kinds)], rows))
    w = Working(Q=load, x=factor, n=count)
    w.add(
        "The source's tackle",
        "P = Q/((1 + 1/x)**n - 1)",
        source.pull * load,
        "N",
        "For n = 3 this is Q·x³/(1 + 3x + 3x²).",
    )
    w.add(
        "The same, linearised",
        "P = (Q/(2**n - 1))*(1 + n*2**(n - 1)*(x - 1)/(2**n - 1))",
        ropes.source_tackle_linear(factor, count) * load,
        "N",
        "For x near 1.",
    )
    w.add("Block and tackle", "P = Q*x**n*(x - 1)/(x**n - 1)" if factor > 1 else "P = Q/n", block.pull * load, "N")
    ui.working(w.steps)


def one_pulley(load: float) -> None:
    (weight,) = ui.ask("ropes.weight")
    pulley, w = ask_pulley()
    exact, linear, pull = pulley.factor, pulley.linear_factor, pulley.pull(load, weight)
    ui.figures(
        ("Pull on a fixed pulley", pull, "force"),
        ("Resistance factor x", exact, "number"),
        ("Rope's offset ξ", pulley.offset, "length"),
    )
    error = 1 - linear / exact
    ui.verdict(
        "ok" if error < 0.02 else "caution",
        f"The pulley works. The linear formula for x is {ui.units().show(error, 'percent', 2)} too low.",
    )
    radii = np.geomspace(pulley.radius * (exact - 1) / (exact + 1) * 2, pulley.radius * 3, 60)
    others = [ropes.Pulley(radius, pulley.offset, pulley.pin_radius, pulley.pin_friction) for radius in radii]
    chart = Chart(
        Axis("Pulley radius", "length", log=True),
        Axis("Resistance factor x", low=1),
        "A small pulley bends the rope harder, and has less leverage on its pin.",
        280,
    )
    chart.line("Exact", radii, [each.factor for each in others]).line(
        "Linearised", radii, [each.linear_factor for each in others]
    )
    ui.chart(chart.mark(pulley.radius, exact, "Your pulley"))
    rope, moving = ropes.Pulley(pulley.radius, pulley.offset), ropes.movable_ratio(exact)
    rows: Rows = [
        ["Stiff rope alone", rope.factor * load, rope.linear_factor * load, 1 / rope.factor],
        [
            "Stiff rope, only winding on",
            rope.winding_factor * load,
            rope.winding_factor * load,
            1 / rope.winding_factor,
        ],
        ["Fixed pulley, with its weight", pull, linear * load, load / pull],
        ["Movable pulley, weightless", moving * load, ropes.movable_linear_ratio(linear) * load, 1 / (2 * moving)],
    ]
    ui.table(Table("pulleys", ["Case", "Pull, exact|force", "Pull, linearised|force", "Efficiency|percent"], rows))
    w.let(Q=load, C=weight)
    w.add("The same, linearised", "x_lin = 1 + 2*ξ/R + 2*μ*r/R", linear)
    w.add("Fixed pulley", "P = Q*x + C*μ*r/(R - ξ - μ*r)", pull, "N", "It cannot work once R − ξ − μr ≤ 0.")
    w.add("Movable pulley", "P = Q*x/(1 + x)", moving * load, "N")
    ui.working(w.steps)


def rollers(load: float) -> None:
    radius, lower, upper = ui.ask("rollers.radius", "rollers.lower", "rollers.upper")
    force = ropes.roller_force(load, lower, upper, radius)
    ui.figures(("Push H", force, "force"), ("As a share of the load", force / load, "percent"))
    if max(lower, upper) > radius / 5:
        ui.verdict(
            "caution",
            "A rolling arm over a fifth of the radius is no longer rolling: the formula is outside its range.",
        )
    else:
        ui.verdict(
            "unknown", "The number of rollers does not matter: each resists in proportion to its share of the load."
        )
    radii = np.geomspace(radius / 4, radius * 4, 40)
    chart = Chart(Axis("Roller radius", "length", log=True), Axis("Push", "force", low=0))
    ui.chart(
        chart.line("Push", radii, [ropes.roller_force(load, lower, upper, each) for each in radii]).mark(
            radius, force, "Your rollers"
        )
    )
    w = Working(Q=load, f_1=lower, f_2=upper, r=radius)
    w.add("A load on rollers", "H = Q*(f_1 + f_2)/(2*r)", force, "N")
    ui.working(w.steps)


{"tackle": tackles, "pulley": one_pulley, "rollers": rollers}[ui.view("ropes.view")](*ui.ask("ropes.load"))
