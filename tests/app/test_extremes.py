"""Every input of every page at its extremes, in all three unit systems; and random bearings."""

import random

import pytest

from oilwedge.inputs.examples import PRESETS, with_case
from oilwedge.inputs.links import FIELDS
from oilwedge.inputs.spellings import SYSTEMS
from oilwedge.inputs.units import Units
from tests.app.harness import SCREENS, assert_sound, opened, screen_name

pytestmark = pytest.mark.long


def extremes(field):
    """(system, text) pairs: both limits in every system, then zero and nonsense."""
    if field.kind == "choice":
        return [(system, choice) for system in SYSTEMS for choice in list(field.choices)[1:4]]
    limits = field.bounds if field.is_quantity or field.kind == "count" else ()
    kind = field.kind if field.is_quantity else "number"
    pairs = [(system, Units(system).text(limit, kind)) for system in SYSTEMS for limit in limits]
    return [*pairs, ("si", f"0 {Units().unit(kind)}"), ("si", ""), ("si", "**<b>")]


@pytest.mark.parametrize("screen", SCREENS, ids=screen_name)
def test_every_input_at_its_extremes(screen):
    preset = "pump" if screen[0] in ("check", "heat", "viscosity") else "problem-10"
    app = opened(screen[0], lambda texts: with_case(texts, PRESETS[preset]) | screen[1])
    visit = app.session_state.visit
    start = dict(visit.texts)
    for key in [key for key in visit.run.keys if key != "units" and not key.endswith(".view")]:
        for system, text in extremes(FIELDS[key]):
            visit.texts = start | {"units": system, key: text}
            assert_sound(app.run(), (key, text))
            assert visit.texts[key] == text


def random_case(rng):
    diameter, bore = 10 ** rng.uniform(0, 3.3), rng.choice(["full", "partial", "two-groove", "lemon"])
    case = {
        "diameter": f"{diameter:.5g} mm",
        "length": f"{diameter * 10 ** rng.uniform(-1.6, 1.25):.5g} mm",
        "bore": bore,
        "diametral_clearance": f"{diameter * 10 ** rng.uniform(-4.3, -1.4):.5g} mm",
        "speed": f"{10 ** rng.uniform(-1, 5):.5g} rpm",
        "pressure": f"{10 ** rng.uniform(1, 8.5):.5g} Pa",
    }
    case |= {} if bore == "full" else {"arc": f"{rng.choice([60, 120, 180])} deg"}
    case |= {"preload": f"{rng.uniform(0, 0.9):.2f}"} if bore == "lemon" else {}
    balance = {
        "grade": "VG 46",
        "supply_temperature": f"{rng.uniform(-30, 120):.0f} C",
        "cooling": rng.choice(["oil", "housing"]),
    }
    return case | rng.choice([{"viscosity": f"{10 ** rng.uniform(-4, 1):.4g} Pa s"}, balance])


@pytest.mark.parametrize("screen", SCREENS, ids=screen_name)
def test_random_bearings(screen):
    app = opened(screen[0], lambda texts: texts | screen[1])
    visit, rng = app.session_state.visit, random.Random(screen_name(screen))
    for _ in range(6 if "diameter" in visit.run.keys else 1):
        visit.texts = random_case(rng) | screen[1] | {"units": rng.choice(list(SYSTEMS))}
        assert_sound(app.run(), visit.texts)


def random_machine(rng):
    """A preset of today's machines, at another duty and with a slant."""
    case = PRESETS[rng.choice(["compressor", "gearbox"])] | {"film_model": rng.choice(["field", "one-temperature"])}
    duty = {"speed": f"{10 ** rng.uniform(1, 4.6):.5g} rpm", "load": f"{10 ** rng.uniform(1, 5):.5g} N"}
    return case | duty | rng.choice([{}, {}, {"misalignment": "0.4 mrad"}])


@pytest.mark.parametrize("screen", SCREENS, ids=screen_name)
def test_random_machines(screen):
    app = opened(screen[0], lambda texts: texts | screen[1])
    visit, rng = app.session_state.visit, random.Random(screen_name(screen))
    for _ in range(2):
        visit.texts = random_machine(rng) | screen[1]
        assert_sound(app.run(), visit.texts)
