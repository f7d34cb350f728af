"""Does it always answer? 2,000 seeded bearings, alone and with the heat balance.

python -m benchmarks.robustness
"""

import math
import random
import time
from collections import Counter

from calc import Assumptions, Bearing, Bore, Case, NoSolution, Oil
from calc.reynolds import at_load, thermal
from calc.reynolds.bores import ARC_RANGES, MAX_PRELOAD

Loaded = tuple[Bore, float, float]


def seeded_bearings(count: int, seed: int = 1938) -> list[Loaded]:
    """Return (bore, l/d, So): every bore, arc and preload, l/d 0.1 to 4, and So 0.001 to 100."""
    rng = random.Random(seed)
    bearings = []
    for index in range(count):
        kind = list(ARC_RANGES)[index % 4]
        arc, preload = rng.uniform(*ARC_RANGES[kind]), rng.uniform(0, MAX_PRELOAD)
        bore = Bore.of(kind, arc, preload if kind == "lemon" else 0.0)
        bearings.append((bore, 0.1 * 40 ** rng.random(), 10 ** rng.uniform(-3, 2)))
    return bearings


def force_error(bearing: Loaded) -> float:
    return math.dist(at_load(*bearing).force, (bearing[2], 0)) / bearing[2]


def heat_error(bearing: Loaded) -> float:
    """Run it as a 100 mm journal in ISO VG 46 from 40 °C, with this So at that temperature."""
    bore, ratio, load = bearing
    rng, oil = random.Random(load), Oil.iso_vg(46)
    shape, speed = Bearing(0.1, 0.1 * ratio, 75e-6 * (1 - bore.preload), bore), 10 ** rng.uniform(1, 3.2)
    force = load * oil.viscosity(40) * speed / 0.0015**2 * shape.area
    case = Case(shape, speed, force, oil, None, 40, Assumptions(cooling=rng.choice(["oil", "housing"])))
    flows = thermal.heat_flows_at(case, thermal.film_temperature(case))
    return abs(flows.made / flows.carried(case.assumptions.cooling) - 1)


def main() -> None:
    bearings = seeded_bearings(2000)
    for name, error in (("force", force_error), ("heat", heat_error)):
        answers: list[float | str] = []
        slowest = 0.0
        for bearing in bearings + bearings[::-1]:
            start = time.perf_counter()
            try:
                answers.append(error(bearing))
            except NoSolution as reason:
                answers.append(str(reason))
            slowest = max(slowest, time.perf_counter() - start)
        errors = [answer for answer in answers[:2000] if not isinstance(answer, str)]
        print(f"{name}: {len(errors)} balance, worst {max(errors):.1e}; slowest {slowest:.2f} s")
        for words, count in Counter(answer for answer in answers[:2000] if isinstance(answer, str)).items():
            print(f"  {count}: {words}")
        print("  the same in reverse order:", answers == answers[::-1])


if __name__ == "__main__":
    main()
