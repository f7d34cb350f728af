"""The inputs that belong to one page. Their keys are link parameters, so they never change."""

import math

from calc.practice import EXERCISES
from calc.problems import PROBLEMS
from oilwedge.inputs.fields import Field, choice
from oilwedge.inputs.spellings import SYSTEMS


def _stops(first: float, last: float, step: float, unit: str = "") -> tuple[str, ...]:
    return tuple(f"{first + index * step:g} {unit}".strip() for index in range(round((last - first) / step) + 1))


def _slider(label: str, kind: str, help: str, default: str, stops: tuple[str, ...], low: float, high: float) -> Field:
    return Field(label, kind, help, default, low, high, stops=stops)


def _friction(label: str, help: str, default: str) -> Field:
    return Field(label, "number", help, default, 0.001, 1.5)


def _view(**views: str) -> Field:
    return choice("View", "", **views)


_DEGREE = math.pi / 180
_RADIUS = "A radius, not a diameter."

PAGE_FIELDS = {
    "units": choice("Units", "Changes how the numbers are shown, never the bearing.", **SYSTEMS),
    "projector": choice("Projector", "Large type and thick lines.", off="Off", on="On"),
    "dry_friction": _friction("Dry friction μₛ", "Of metal on metal, at rest. The book puts it near 40 times the least μ.", "0.1"),
    "stribeck.clearance": _slider("Assumed D − d of Stribeck's bearing", "clearance", "He published none. Problem 2 supposes 0.1 mm.", "0.1 mm", _stops(0.04, 1.0, 0.02, "mm"), 1e-5, 3e-3),
    "stribeck.bore": choice("Assumed shell", "The book's formulas are for a half shell.", partial="Half shell", full="Full shell"),

    "viscosity.view": _view(temperature="Temperature", converter="Converter", pressure="Pressure", laws="Newton and Coulomb", capillary="Capillary"),
    "viscosity.source": choice("Points to fit", "Your own points need no change to the bearing's oil.", own="These points", oil="Bearing's oil"),
    "viscosity.points": Field("Measured points", "points", "Temperature: viscosity; and so on. Three or more fit every law.", "20 °C: 43.4 °E; 50 °C: 7.2 °E; 100 °C: 1.93 °E"),
    "viscosity.at": Field("Read the laws at", "temperature", "The temperature that you want the viscosity for.", "60 °C"),
    "viscosity.value": Field("Viscosity", "viscosity", "In any unit: °E, cSt, cP, P, Pa s, kgf s/m2, reyn, SUS, Redwood.", "7.2 °E"),
    "viscosity.density": Field("Density", "density", "Links kinematic and dynamic viscosity.", "900 kg/m3"),
    "viscosity.pressure": Field("Pressure in the oil", "pressure", "A film's peak is two to five times the mean pressure.", "200 at", high=4e8, zero=True),
    "laws.load": Field("Load", "force", "Pressing the plate down.", "500 N"),
    "laws.area": Field("Area", "area", "Of the sliding plate.", "100 cm2"),
    "laws.gap": Field("Film", "film", "The even gap that the oil fills.", "50 µm"),
    "laws.speed": Field("Sliding speed", "surface_speed", "Of the plate.", "2 m/s"),
    "capillary.radius": Field("Tube radius", "length", _RADIUS, "1.3 mm"),
    "capillary.length": Field("Tube length", "length", "Engler's tube is 20 mm long.", "20 mm"),
    "capillary.pressure": Field("Pressure drop", "pressure", "Engler's 52 mm head of oil gives 460 Pa.", "460 Pa"),

    "friction.view": _view(stribeck="Stribeck's runs", yours="Your bearing", factors="k against d/l"),
    "friction.fill": Field("Upper shell's fill λ", "number", "If empty, the book's rounded (23). Lasche found 0.3.", high=1),
    "film.view": _view(speed="Against speed", locus="Locus", shells="Full or half shell", clearance="Clearance", sizing="Pressure and sizing"),
    "fits.other": Field("Another ISO fit", "text", "Any hole-basis running fit, such as H8/e7."),
    "heat.rise": Field("Oil warms by", "rise", "Between supply and drain, for the cooling flow.", "10 K"),
    "heat.scaling": choice("Lasche's ρ", "Problem 8 scales ρ by 60/t₂; Lasche and Kieser's test at 85 °C fits it unscaled.", scaled="Scaled by 60/t₂", unscaled="Unscaled"),
    "heat.radiation": Field("Falz's radiation factor a", "number", "1 for turbines and compressors.", "1", 0.05, 50),
    "heat.view": _view(balance="Heat balance", data="The book's data"),
    "limits.film": _slider("Thinnest film allowed, h₀/h", "number", "The book asks for 0.6 of the clearance, which is very cautious.", "0.6", _stops(0.05, 0.6, 0.05), 0.01, 0.6),
    "limits.cooled": choice("Oil cooling", "Cooling lifts curve III.", no="None", yes="Cooled"),
    "materials.search": Field("Search the tables", "text", "Any word, such as bronze, Sb or water."),
    "critical.view": _view(stability="Stability map", orbit="After a knock", coefficients="Coefficients", hummel="Hummel's curve"),
    "trust.shell": choice("Shell", "Gümbel's formulas are for a half shell; Schiebel has constants for both.", half="Half shell", full="Full shell"),
    "design.supply": Field("Supply temperature", "temperature", "Of the oil coming in.", "40 °C", high=150),
    "design.length": Field("Fix l/d", "number", "If empty, 0.4 to 1.5 are tried.", low=0.1, high=4),
    "design.grade": Field("Fix the ISO VG grade", "count", "If empty, 10 to 460 are tried.", low=10, high=1500),

    "thrust.task": choice("Task", "Check given sizes, or find them.", check="Check", size="Size"),
    "collar.load": Field("Thrust P", "force", "Along the shaft.", "800 kgf"),
    "collar.speed": Field("Speed n", "speed", "Of the shaft.", "1200 rpm"),
    "collar.shaft": Field("Shaft diameter", "length", "Between the collars.", "100 mm"),
    "collar.outer_diameter": Field("Collar diameter", "length", "The outer one.", "140 mm"),
    "collar.count": Field("Collars", "count", "How many carry the thrust.", "3", 1, 40),
    "collar.duty": choice("Limits", "The book's normal values, or those for extreme cases.", normal="Normal", extreme="Extreme"),
    "collar.oil": choice("Oiling", "Forced oil allows 2 to 2.5 times the pressure; 2 is used.", ring="Ring", forced="Forced"),
    "collar.friction": _friction("Friction coefficient", "Assumed: the book's data is lost. It says 10 to 20 times a Michell bearing's, which is 0.003 to 0.01.", "0.05"),
    "michell.load": Field("Thrust P", "force", "Along the shaft.", "6000 kgf"),
    "michell.speed": Field("Speed n", "speed", "Of the shaft.", "3000 rpm"),
    "michell.viscosity": Field("Viscosity η", "viscosity", "In the pads' film. Empty it to use the journal bearing's oil.", "0.002 kgf s/m2", optional=True),
    "michell.count": Field("Pads i", "count", "The book uses 4 to 16.", "10", 3, 40),
    "michell.diameter": Field("Mean diameter d", "length", "Through the middle of the pads.", "246 mm"),
    "michell.length": Field("Pad length a", "length", "Along the motion, at the mean diameter.", "66 mm"),
    "michell.width": Field("Pad width b", "length", "Along the radius.", "88.5 mm"),
    "michell.units": Field("Film allowed, x", "number", "In DIN tolerance units: the book takes 0.5 to 2.", "2", 0.1, 10),
    "michell.shaft": Field("Least inner diameter", "length", "The pads must clear the shaft.", "158 mm"),
    "michell.fill": Field("Fill ratio φ", "number", "The share of the ring that the pads cover: 0.6 to 0.9.", "0.8", 0.3, 1),
    "michell.aspect": Field("Pad shape a/b", "number", "Usually 0.6; 0.5 to 1 occur.", "0.6", 0.3, 2),
    "michell.pivot": _slider("Pivot position", "number", "As a share of the pad's length from its inlet. The book: 0.62.", "0.62", _stops(0.5, 0.72, 0.01), 0.3, 0.9),
    "michell.support": choice("Pad rocks on", "An edge lets it pitch; a point lets it roll as well.", edge="A radial edge", point="A point"),

    "ball.load": Field("Load N", "force", "Along the socket's axis.", "10 kN"),
    "ball.radius": Field("Ball radius r", "length", _RADIUS, "40 mm"),
    "ball.wrap": _slider("Wrap angle φ₀", "angle", "From the pole to the socket's rim: 90° is a half sphere.", "60 deg", _stops(1, 90, 1, "deg"), 1e-5, 90 * _DEGREE),
    "ball.friction": _friction("Friction coefficient μ", "Of sliding, on the working surface.", "0.1"),
    "ropes.view": _view(tackle="Tackles", pulley="One pulley", rollers="Rollers"),
    "ropes.load": Field("Load Q", "force", "To be lifted or moved.", "100 kgf"),
    "ropes.pulleys": _slider("Pulleys", "count", "The source works the case of three.", "3", _stops(1, 10, 1), 1, 10),
    "ropes.factor": Field("Resistance factor x", "number", "Of one pulley. Empty it to use the pulley under “One pulley”.", "1.06", 1, 5, optional=True),
    "ropes.kind": choice("Rope", "What runs over the pulley.", hemp="Hemp", chain="Chain"),
    "ropes.diameter": Field("Rope or link diameter d", "length", "For a chain, of the bar that its links are made of.", "16 mm"),
    "ropes.stiffness": _slider("Hemp's stiffness k", "number", "ξ = k·d², in cm.", "0.06", _stops(0.03, 0.09, 0.01), 0.01, 0.2),
    "ropes.link_friction": _slider("Friction between links", "number", "2ξ = μ·d.", "0.25", _stops(0.2, 0.3, 0.01), 0.01, 1),
    "ropes.radius": Field("Pulley radius R", "length", "To the middle of the rope.", "100 mm"),
    "ropes.pin": Field("Pin radius r", "length", _RADIUS, "12 mm"),
    "ropes.friction": _friction("Pin friction μ", "Between pulley and pin.", "0.12"),
    "ropes.weight": Field("Pulley's weight C", "force", "It presses on the pin too.", "3 kgf", zero=True),
    "rollers.radius": Field("Roller radius r", "length", _RADIUS, "50 mm"),
    "rollers.lower": Field("Rolling arm f, on the ground", "clearance", "How far ahead of the centre the ground pushes.", "1 mm", zero=True),
    "rollers.upper": Field("Rolling arm f′, under the load", "clearance", "The same, where the load lies.", "0.5 mm", zero=True),
    "machines.view": _view(drawer="1 Drawer", capstan="2 Capstan", haul="3 Hauling up", windlass="4 Windlass", lower="5 Lowering", cart="6 Cart"),
    "machines.friction": _friction("Friction coefficient μ", "Exercise 3 gives 0.2; for the others it is an assumption.", "0.2"),
    "machines.load": Field("Load Q", "force", "Its weight.", "500 kgf"),
    "machines.slope": Field("Slope α", "angle", "From the horizontal.", "45 deg", 0.01 * _DEGREE, 89.9 * _DEGREE),
    "drawer.depth": Field("Drawer's depth", "length", "The length of its sides in the guides.", "150 mm"),
    "drawer.spacing": Field("Handle spacing", "length", "Between the two handles.", "600 mm", zero=True),
    "capstan.drum": Field("Drum radius r", "length", "The load hangs from this.", "100 mm"),
    "capstan.shaft": Field("Shaft radius R", "length", "The driving rope lies round this.", "200 mm"),
    "capstan.turns": Field("Turns of rope", "number", "Round the shaft; 0.5 is a rope thrown over it.", "1.5", 0.05, 20),
    "capstan.safety": Field("Safety factor k", "number", "Against slipping.", "1.2", 1, 10),
    "haul.direction": Field("Force's angle β", "angle", "From the horizontal; negative points downwards.", "30 deg", -90 * _DEGREE, 90 * _DEGREE),
    "haul.height": Field("Height h", "height", "Measured vertically.", "4 m"),
    "lower.height": Field("Height h", "height", "Measured vertically.", "10 m"),
    "windlass.load": Field("Load Q", "force", "Hardly legible in our copy: give your own.", "50 kgf"),
    "windlass.drum": Field("Drum radius r", "length", _RADIUS, "150 mm"),
    "windlass.journal": Field("Journal radius ρ", "length", _RADIUS, "100 mm"),
    "windlass.crank": Field("Crank radius R", "length", _RADIUS, "450 mm"),
    "cart.load": Field("Cart's weight Q", "force", "With its load.", "1000 kgf"),
    "cart.gradient": Field("Gradient s", "number", "Rise over level run, such as 1/100 or 1 %.", "1/100", -1, 1),
    "cart.resistance": _friction("Total resistance μ", "Rolling and axle friction together.", "0.035"),

    "problems.key": Field("Problem", "choice", "In the order of the sources.", "1", choices={k.replace(" ", "-"): p.title for k, p in PROBLEMS.items()}),
    "practice.kind": Field("Exercise", "choice", "What to practise.", "sommerfeld", choices={k: e.title for k, e in EXERCISES.items()}),
    "practice.seed": Field("Variant", "count", "The same number gives everyone the same task.", "1", 0, 999999),
    "practice.variants": Field("Variants on the sheet", "count", "Counted from this one.", "30", 1, 200),
    "compare.source": choice("Runs", "Your data stays in your own session, and is not part of the link.", example="Stribeck's", upload="Upload", paste="Paste", edit="Edit"),
    "batch.source": choice("Bearings", "Your data stays in your own session, and is not part of the link.", example="Example", upload="Upload", paste="Paste"),
    "glossary.search": Field("Search", "text", "A symbol, or a word in English or Polish."),
}  # fmt: skip
