"""Does it always answer? Seeded bearings of every bore: alone, slanted, with the heat balance and with the field.

python -m benchmarks.robustness [force] [slant] [heat] [field] [COUNT]
"""

import math
import random
import sys
import time
from collections import Counter
from collections.abc import Callable

from calc import Assumptions, Bearing, Bore, Case, NoSolution, Oil
from calc.operating import operating
from calc.reynolds import at_load, thermal
from calc.reynolds.bores import ARC_RANGES, LOAD_POSITIONS, MAX_PRELOAD, PAD_COUNTS, PIVOTS, PRELOADED
from calc.reynolds.conditions import Conditions

Loaded = tuple[Bore, float, float]


def _seeded_bore(kind: str, rng: random.Random) -> Bore:
    low, high = ARC_RANGES[kind]
    preload = rng.uniform(0, MAX_PRELOAD) if kind in PRELOADED else 0.0
    if kind not in PAD_COUNTS:
        return Bore.of(kind, rng.uniform(low, high), preload)
    pads, pivot = rng.randint(*PAD_COUNTS[kind]), rng.choice([0.5, rng.uniform(*PIVOTS)])
    preload = rng.choice([0.0, preload, preload, preload])
    return Bore.of(kind, rng.uniform(low, min(high, 360 / pads)), preload, pads, rng.choice(LOAD_POSITIONS), pivot)


def seeded_bearings(count: int, seed: int = 1938) -> list[Loaded]:
    """Return (bore, l/d, So): every bore, arc, preload and pivot, l/d 0.1 to 4, and So 0.001 to 100."""
    rng, kinds = random.Random(seed), list(ARC_RANGES)
    return [
        (_seeded_bore(kinds[index % len(kinds)], rng), 0.1 * 40 ** rng.random(), 10 ** rng.uniform(-3, 2))
        for index in range(count)
    ]


def force_error(bearing: Loaded) -> float:
    return math.dist(at_load(*bearing).force, (bearing[2], 0)) / bearing[2]


def slant_error(bearing: Loaded) -> float:
    """Slant it until its ends lie up to nine tenths of the clearance from its middle."""
    slant = random.Random(bearing[2]).uniform(0, 0.9) * (1 - bearing[0].preload)
    return math.dist(at_load(*bearing, None, Conditions(slant=slant)).force, (bearing[2], 0)) / bearing[2]


def heated(bearing: Loaded, model: str) -> Case:
    """Return it as a 100 mm journal in ISO VG 46 from 40 °C, at up to 30,000 rpm, with this So at that temperature."""
    bore, ratio, load = bearing
    rng, oil = random.Random(load), Oil.iso_vg(46)
    feed = rng.choice(["axial-groove"] * 3 + ["oil-ring"] + ([] if bore.tilts else ["ring-groove"]))
    groove = 0.005 if feed == "ring-groove" else None
    length = 2 * 0.1 * ratio + groove if groove else 0.1 * ratio
    clearance = rng.uniform(50e-6, 150e-6)
    shape, speed = Bearing(0.1, length, clearance, bore, feed=feed, groove_width=groove), 10 ** rng.uniform(0.5, 3.5)
    force = load * oil.viscosity(40) * speed / (shape.pad_clearance / 0.05) ** 2 * shape.area
    cooling, expands = rng.choice(["oil", "oil", "housing"]), rng.choice([None, 20.0])
    assumed = Assumptions(cooling=cooling, film_model=model, clearance_temperature=expands)
    return Case(shape, speed, force, oil, None, 40, assumed)


def heat_error(bearing: Loaded) -> float:
    case = heated(bearing, "one-temperature")
    temperature = thermal.film_temperature(case)
    if temperature == thermal.base_temperature(case):  # it warms by less than the solver follows
        return 0.0
    flows = thermal.heat_flows_at(case, temperature)
    return abs(flows.made / flows.carried(case.cooling) - 1)


def field_error(bearing: Loaded) -> float:
    detail = operating(heated(bearing, "field")).solution.detail
    assert detail
    assert detail.field
    return abs(detail.field.imbalance)


SWEEPS: dict[str, Callable[[Loaded], float]] = {
    "force": force_error,
    "slant": slant_error,
    "heat": heat_error,
    "field": field_error,
}


def main(names: list[str], count: int) -> None:
    bearings = seeded_bearings(count)
    for name in names:
        answers: list[float | str] = []
        slowest = 0.0
        for bearing in bearings + bearings[::-10]:
            start = time.perf_counter()
            try:
                answers.append(SWEEPS[name](bearing))
            except NoSolution as reason:
                answers.append(str(reason))
            slowest = max(slowest, time.perf_counter() - start)
        errors = [answer for answer in answers[:count] if not isinstance(answer, str)]
        print(f"{name}: {len(errors)} balance, worst {max(errors):.1e}; slowest {slowest:.2f} s")
        for words, times in Counter(answer for answer in answers[:count] if isinstance(answer, str)).items():
            print(f"  {times}: {words}")
        print("  a tenth of them again, in reverse order, gives the same:", answers[count:] == answers[:count][::-10])


if __name__ == "__main__":
    counts = [int(word) for word in sys.argv[1:] if word.isdigit()]
    main([word for word in sys.argv[1:] if word in SWEEPS] or list(SWEEPS), counts[0] if counts else 3000)
