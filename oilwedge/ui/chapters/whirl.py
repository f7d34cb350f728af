"""Whirl: the stability map, the orbit after a knock, the eight coefficients, and Hummel's curve."""

import numpy as np

from calc import Check, NoSolution, critical, whirl
from calc.case import Running
from calc.constants import GRAVITY
from calc.models import FilmDetail
from calc.reynolds import curve, dynamics
from oilwedge import ui
from oilwedge.display import check_views, verdict
from oilwedge.display.charts import BLUE, STYLES, Axis, Chart
from oilwedge.display.tables import Rows, Table

_AXES = (
    "x lies along the load, and y 90° on with the rotation. The film's force on the journal changes by −K·Δx − B·Δẋ."
)
_RIGID = "The rotor is rigid and the viscosity stays as it is; a flexible shaft whirls sooner."
_NAMES = ("xx", "xy", "yx", "yy")


def _detail(result: Check) -> FilmDetail:
    detail = result.models["reynolds"].detail
    if detail is None:
        raise NoSolution(result.no_film)
    return detail


def _verdict(result: Check) -> None:
    criterion = result.criteria[4]
    opening = "It whirls. " if criterion.status == "fail" else "It runs steadily. "
    ui.verdict(criterion.status, opening + verdict.reason(criterion, result, ui.units()))


def stability(result: Check, running: Running) -> None:
    """Show a rigid rotor's threshold against eccentricity, beside Hummel's rule."""
    film, mass = _detail(result).film, result.case.rotor_mass
    onset, own = whirl.onset(running, mass), whirl.mass_number(running, mass)
    ui.figures(
        ("Whirl starts at", onset.speed if onset else "none found", "speed"),
        ("Whirl ÷ shaft speed there", onset.whirl_ratio if onset else None, "number"),
        ("Eccentricity, Reynolds", film.eccentricity, "number"),
        ("χ by Gümbel; Hummel wants 0.7", result.models["gumbel"].eccentricity, "number"),
    )
    _verdict(result)
    solved = curve(running.bearing.bore, running.bearing.length_ratio)
    loads = np.geomspace(solved.solved.sommerfeld[2], solved.solved.sommerfeld[-2], 240)
    states, top = solved.at(loads), max(6.0, 1.3 * own**0.5)
    threshold = np.maximum(solved.instability_at(loads), 1 / (3 * top) ** 2) ** -0.5
    caption = f"For a rotor's own weight the height is ω√(c/g). {_RIGID}"
    chart = Chart(Axis("Eccentricity ratio", low=0, high=1), Axis("Speed ω·√(m·c/F)", low=0, high=top), caption, 360)
    chart.area("Steady", states.eccentricity, threshold).line(
        "Threshold, Reynolds", states.eccentricity, threshold, style=STYLES["Reynolds"]
    )
    chart.line(
        "Your rotor, as its speed changes",
        states.eccentricity,
        np.minimum(own**0.5 * running.sommerfeld / loads, 3 * top),
    )
    ui.chart(chart.edge(critical.STABLE_ECCENTRICITY, "Hummel's χ = 0.7").mark(film.eccentricity, own**0.5))
    w = check_views.symbols(running)
    w.let(m=mass, c=running.bearing.pad_clearance)
    w.add("The rotor's mass number", "M = m*c*ω**2/P", own)
    found = dynamics.threshold(film)
    if found.whirl_ratio and found.instability < 1e12:
        for symbol, matrix in (("K", film.stiffness), ("B", film.damping)):
            w.let(
                **{
                    f"{symbol}_{name}": value
                    for name, value in zip(_NAMES, matrix.ravel() / film.sommerfeld, strict=True)
                }
            )
        effective = "K_e = (K_xx*B_yy + K_yy*B_xx - K_xy*B_yx - K_yx*B_xy)/(B_xx + B_yy)"
        w.add(
            "Effective stiffness", effective, found.mass * found.whirl_ratio**2, note="With K = k·c/F and B = b·c·ω/F."
        )
        w.add(
            "Whirl ratio",
            "γ = sqrt(((K_e - K_xx)*(K_e - K_yy) - K_xy*K_yx)/(B_xx*B_yy - B_xy*B_yx))",
            found.whirl_ratio,
        )
        w.add("Greatest steady mass number", "M_max = K_e/γ**2", found.mass)
    ui.working(w.steps)


def knock(result: Check, running: Running) -> None:
    """Show the linear orbit after a knock."""
    film, gap = _detail(result).film, running.bearing.pad_clearance
    _verdict(result)
    turns, path = dynamics.orbit(film, whirl.mass_number(running, result.case.rotor_mass))
    down, sideways = path.T * gap
    reach = 1.15 * float(np.abs(path).max()) * gap
    left, right = ui.columns()
    with left:
        chart = Chart(
            Axis("Sideways, y", "film", low=-reach, high=reach),
            Axis("Against the load, −x", "film", low=-reach, high=reach),
            height=380,
        )
        ui.chart(chart.line("Reynolds", sideways, -down).mark(0, 0, "Where it ran before"))
    with right:
        ui.chart(
            Chart(Axis("Turns of the shaft"), Axis("Offset", "film"), height=380)
            .line("Along the load", turns, down)
            .line("Sideways", turns, sideways)
        )
    ui.note(
        f"The knock is along the load, and sized for a first swing of a tenth of the film. The motion is linear, so a growing orbit is cut off. {_RIGID}"
    )


def coefficients(result: Check, running: Running) -> None:
    """Show the eight coefficients against speed."""
    detail = _detail(result)
    ui.figures(
        *(
            (f"Stiffness {name}", value, "stiffness")
            for name, value in zip(_NAMES, detail.stiffness.ravel().tolist(), strict=True)
        )
    )
    ui.verdict("unknown", f"{_AXES} Unequal cross terms are what drives whirl.")
    speeds = running.speed * np.array([0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2])
    solved = [each.detail for each in whirl.over_speeds(running, speeds, result.case.assumptions.roughness)]
    values = np.array([[*d.stiffness.ravel(), *d.damping.ravel()] if d else [np.nan] * 8 for d in solved])
    for column, kind, part in zip(ui.columns(), ("stiffness", "damping"), (values[:, :4], values[:, 4:]), strict=True):
        chart = Chart(Axis("Speed", "speed"), Axis(kind.capitalize(), kind))
        for name, series in zip(_NAMES, part.T, strict=True):
            chart.line(name, speeds, series)
        with column:
            ui.chart(chart)
    columns = ["Speed|speed", *(f"K{name}|stiffness" for name in _NAMES), *(f"B{name}|damping" for name in _NAMES)]
    rows: Rows = np.column_stack([speeds, values]).tolist()
    ui.table(Table("coefficients", columns, rows, "At the same load and viscosity.", export_note=("Axes", _AXES)))


def hummel(result: Check, running: Running) -> None:
    """Show Hummel's critical speeds on fig. 55 rebuilt."""
    gap, number, units = running.bearing.radial_clearance, critical.hummel_number(running), ui.units()
    roots = critical.eigenvalues(number)
    speeds = [critical.critical_speed(gap, root) for root in roots] if roots else [None, None]
    ui.figures(
        ("Hummel's Γ", number, "number"),
        ("First critical speed", speeds[0], "speed"),
        ("Second", speeds[1], "speed"),
        ("First, by √(g/h)", critical.critical_speed(gap), "speed"),
    )
    if roots:
        ui.verdict(
            "unknown",
            "By Hummel the journal has two critical speeds on its film. He leaves out damping, which Reynolds shows to be heavy.",
        )
    else:
        needed = units.show(critical.clearance_for(running, 100), "clearance", 3)
        ui.verdict(
            "caution",
            f"Γ lies left of the curve, so Hummel calls this journal unstable. A radial clearance of {needed} would give Γ = 100. He leaves out damping: compare the stability map.",
        )
    eigenvalues = 1 + np.geomspace(0.012, 14, 90)
    caption = f"Fig. 55, rebuilt from the book's own relations. Its least Γ is {critical.curve_nose()[1]:.1f}; the book quotes {critical.QUOTED_LEAST_NUMBER}. The load is taken for the rotor's weight."
    chart = Chart(Axis("Γ", log=True), Axis("ω²·h/g", low=0), caption, 340).line(
        "Hummel, rebuilt", critical.curve_number(eigenvalues), eigenvalues
    )
    chart.points("Readings quoted in Problem 11", *np.array(critical.QUOTED_POINTS).T)
    if roots:
        chart.points("Your critical speeds", [number] * 2, roots, shape=2, colour=BLUE)
    ui.chart(chart.mark(number, running.speed**2 * gap / GRAVITY))
    w = check_views.symbols(running)
    w.let(g=GRAVITY)
    w.add("Hummel's number", "Γ = ((p/η)*(h/r)**2)**2*(h/g)", number)
    for root in roots or (1.0,):
        w.let(λ=root)
        w.add(
            "Critical speed" if roots else "Its approximation",
            "ω_k = sqrt(λ*g/h)",
            critical.critical_speed(gap, root),
            "rad/s",
        )
    ui.working(w.steps)
