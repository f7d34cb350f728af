"""The six exercises of Mechanika, §143."""

import math

import streamlit as st

from calc import machines
from calc.working import Working
from oilwedge import ui
from oilwedge.display import machine_drawings

say = ui.begin(__file__)


def show_lift(lift: machines.Lift, held: str) -> None:
    ui.figures(
        ("Force P", lift.force, "force"),
        ("Work", lift.work, "work"),
        ("Efficiency", lift.efficiency, "percent"),
        ("Lost", 1 - lift.efficiency, "percent"),
    )
    ui.verdict("unknown", say("locks" if lift.self_locking else "runs_back", held=held))


def drawer() -> Working:
    depth, spacing, friction = ui.ask("drawer.depth", "drawer.spacing", "machines.friction")
    w = Working(L=depth, μ=friction)
    widest = w.add("Widest spacing", "s = L/μ", machines.drawer_spacing(depth, friction), "m", say("drawer.note"))
    ui.figures(("Widest spacing that opens", widest, "length"), ("Your spacing", spacing, "length"))
    opens = spacing < widest
    ui.verdict(opens, say("drawer.opens" if opens else "drawer.jams"))
    ui.drawing(machine_drawings.drawer(depth, spacing, not opens))
    return w


def capstan() -> Working:
    load, drum, shaft, turns, friction, safety = ui.ask(
        "machines.load", "capstan.drum", "capstan.shaft", "capstan.turns", "machines.friction", "capstan.safety"
    )
    tight, slack = machines.capstan_forces(load, drum, shaft, turns * math.tau, friction, safety)
    ui.figures(("Pull on the tight end", tight, "force"), ("On the slack end", slack, "force"))
    ui.verdict("unknown", say("capstan.verdict"))
    ui.drawing(machine_drawings.capstan(drum, shaft, turns, load, (tight, slack), ui.units()))
    w = Working(Q=load, r=drum, R=shaft, α=turns * math.tau, μ=friction, k=safety)
    w.add("Tight end", "P_1 = k*Q*(r/R)/(1 - exp(-μ*α))", tight, "N", say("capstan.note"))
    w.add("Slack end", "P_2 = P_1*exp(-μ*α)", slack, "N")
    return w


def haul() -> Working:
    load, slope, direction, height, friction = ui.ask(
        "machines.load", "machines.slope", "haul.direction", "haul.height", "machines.friction"
    )
    lift = machines.incline(load, slope, friction, height, direction)
    show_lift(lift, "the load")
    ui.drawing(machine_drawings.on_slope(slope, direction, load, lift.force, ui.units(), rising=True))
    w = Working(Q=load, α=slope, β=direction, h=height, μ=friction)
    w.add("Force", "P = Q*(sin(α) + μ*cos(α))/(cos(β - α) + μ*sin(β - α))", lift.force, "N")
    w.add("Work", "A = P*cos(β - α)*h/sin(α)", lift.work, "J")
    w.add("Efficiency", "η = Q*h/A", lift.efficiency)
    return w


def windlass() -> Working:
    load, drum, journal, crank, height, friction = ui.ask(
        "windlass.load", "windlass.drum", "windlass.journal", "windlass.crank", "haul.height", "machines.friction"
    )
    lift = machines.windlass(load, drum, journal, crank, friction, height)
    show_lift(lift, "the crank")
    ui.drawing(machine_drawings.windlass(drum, journal, crank, load, lift.force, ui.units()))
    w = Working(Q=load, r=drum, ρ=journal, R=crank, h=height, μ=friction)
    w.add("Force on the crank", "P = Q*(r + μ*ρ)/(R - μ*ρ)", lift.force, "N", say("windlass.note"))
    w.add("Work, at most", "A = P*R*h/r", lift.work, "J")
    w.add("Efficiency, at least", "η = Q*h/A", lift.efficiency)
    return w


def lower() -> Working:
    load, slope, height, friction = ui.ask("machines.load", "machines.slope", "lower.height", "machines.friction")
    down, up = machines.lowering_force(load, slope, friction), machines.incline(load, slope, friction, height)
    ui.figures(
        ("To hold it back" if down > 0 else "To push it down", abs(down), "force"),
        ("To haul it up", up.force, "force"),
        ("Work to haul it up", up.work, "work"),
    )
    ui.verdict("unknown", say("lower.locks" if up.self_locking else "lower.runs"))
    direction = slope if down > 0 else slope + math.pi
    ui.drawing(machine_drawings.on_slope(slope, direction, load, abs(down), ui.units(), rising=False))
    w = Working(Q=load, α=slope, h=height, μ=friction)
    w.add("Lowering", "P_down = Q*(sin(α) - μ*cos(α))", down, "N")
    w.add("Raising", "P_up = Q*(sin(α) + μ*cos(α))", up.force, "N")
    w.add("Work to raise it", "A = P_up*h/sin(α)", up.work, "J")
    return w


def cart() -> Working:
    load, gradient, resistance = ui.ask("cart.load", "cart.gradient", "cart.resistance")
    w = Working(Q=load, s=gradient, μ=resistance)
    force = w.add(
        "Pull along the road", "P = Q*(s + μ)/sqrt(1 + s**2)", machines.cart_force(load, gradient, resistance), "N"
    )
    ui.figures(("Pull" if force >= 0 else "Braking force", abs(force), "force"))
    ui.verdict("unknown", say("cart.rolls" if machines.cart_rolls(gradient, resistance) else "cart.stays"))
    slope = math.atan(gradient)
    direction = slope if force >= 0 else slope + math.pi
    ui.drawing(machine_drawings.on_slope(slope, direction, load, abs(force), ui.units(), rising=True, wheels=True))
    return w


VIEWS = {"drawer": drawer, "capstan": capstan, "haul": haul, "windlass": windlass, "lower": lower, "cart": cart}
view = ui.view("machines.view")
st.markdown(say(f"task.{view}"))
working = VIEWS[view]()
ui.working(working.steps, say("working"), "The working", unfolded=True)
