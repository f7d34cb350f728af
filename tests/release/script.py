"""A program written against the first release. `results` is what it printed."""

import numpy as np

from calc import (
    Assumptions,
    Bearing,
    Bore,
    Case,
    Oil,
    ball_pivot,
    check,
    clearance,
    collar,
    critical,
    film,
    fits,
    friction,
    heat,
    laws,
    limits,
    machines,
    michell,
    mixed,
    ropes,
    strength,
    viscosity,
)


def results():
    bearing = Bearing(0.1, 0.08, 85e-6, Bore.of("two-groove"))
    assumed = Assumptions(2e-6, 3e-6, 4e6, supply_pressure=2e5)
    checked = check(Case(bearing, 300.0, 1e4, Oil.iso_vg(32), None, 40.0, assumed, "pump"))
    solution, running = checked.models["reynolds"], checked.running
    pads = michell.Pads(10, 0.246, 0.066, 0.0885)
    return {
        "status": checked.status,
        "check": [checked.film_temperature, checked.sommerfeld, solution.min_film, solution.friction_power],
        "criteria": [[each.key, each.status, each.margin] for each in checked.criteria],
        "stiffness": solution.detail.stiffness.tolist(),
        "defaults": [Assumptions().allowed_pressure, Assumptions().allowed_temperature, Assumptions().roughness],
        "oils": [Oil.sae(30).viscosity(60), Oil.from_points([(40, 0.04), (100, 0.006)]).viscosity(70)],
        "laws": [laws.newton_friction(0.03, 0.01, 5, 1e-4), laws.capillary_flow(500, 1e-3, 0.02, 0.05)],
        "viscosity": [viscosity.from_engler(7.2, 900), viscosity.to_engler(0.03, 880)],
        "film": [film.schiebel_film_ratio(1.5, 0.8, False), film.gumbel_film_ratio(2.5)],
        "friction": [friction.gumbel_factor(0.1, 0.08), friction.upper_shell_drag(1e-6, 1e-3)],
        "clearance": [clearance.book_clearance(running), clearance.practical_diameter(0.012, 300, 3e4, 2)],
        "fits": [fits.book_fit_clearance("DIN sL", 0.2, 5e-6), fits.iso_fit("H7/e8", 0.1).greatest],
        "strength": [strength.least_diameter(1e4, 1.0, 5e7), strength.guest_factor(500, 1e4, 0.1)],
        "heat": [heat.uncooled_temperature(5, 20, 1.5), float(heat.heat_shed(0.01, 50, 1.5))],
        "limits": [limits.film_limit(running, 300.0, 3e-5), limits.heat_limit(bearing, 300.0, 3e-5, 50, 1.5)],
        "mixed": mixed.stribeck_curve(running, np.array([1.0, 300.0]), 3.7, 5e-6, 0.1).tolist(),
        "critical": list(critical.eigenvalues(100)),
        "collar": collar.size(0.1, 1e4, "normal", False).count,
        "michell": michell.schiebel_film(pads, 0.02, 300, 6e4),
        "companions": [
            ball_pivot.reye_ratio(1.0),
            ropes.block_and_tackle(1.1, 4).pull,
            machines.cart_force(1, 0.1, 0.03),
        ],
    }
