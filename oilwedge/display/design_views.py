"""A recommended design, for the app and the command line."""

from calc import design
from calc.checking import ENDS, Check
from calc.design import Design
from oilwedge.display import check_views, say, verdict
from oilwedge.display.tables import Amount, Column, Figure, Rows, Table
from oilwedge.inputs.units import Units
from oilwedge.words import sentences


def ends(found: Design) -> dict[str, Check]:
    """Return the checks at the `tight` and the `loose` end."""
    return dict(zip(ENDS, found.ends, strict=True))


def figures(found: Design) -> list[Figure]:
    """Return the headline figures of a design that holds."""
    best = found.best
    return [
        ("Length", best.case.bearing.length, "length"),
        ("Fit", best.fit.name, ""),
        ("Oil", best.case.oil.name, ""),
        ("Greatest ε", max(end.reynolds.eccentricity or 0.0 for end in found.ends), "number"),
        (check_views.supply_label(best.case), found.supply_flow, "flow"),
        ("Greatest loss", max(end.reynolds.friction_power or 0.0 for end in found.ends), "power"),
    ]


def headline(found: Design, units: Units) -> str:
    """Return whether it holds, and what to take care over."""
    best = found.best
    if not found.holds:
        failed = dict.fromkeys(key for end in found.ends for key in end.failed)
        broken = ", ".join(best.broken or failed) or min(best.margins, key=best.margins.__getitem__)
        length = units.show(best.case.bearing.length, "length")
        return say("design.none_holds", broken=broken, length=length, fit=best.fit.name, oil=best.case.oil.name)
    film = units.show(min(end.reynolds.min_film or 0.0 for end in found.ends), "film", 3)
    eccentricity = max(end.reynolds.eccentricity or 0.0 for end in found.ends)
    parts = [say("design.holds", film=film, eccentricity=eccentricity)]
    if best.eccentricity > design.PREFERRED_ECCENTRICITY:
        parts.append(say("design.high_eccentricity", preferred=design.PREFERRED_ECCENTRICITY))
    for name, end in ends(found).items():
        if any(each.status != "ok" for each in end.criteria):
            parts.append(say("design.take_care", end=name, verdict=verdict.headline(end, units)))
    return sentences(*parts, confirmation(found, units))


def confirmation(found: Design, units: Units) -> str:
    """Return what the temperature field says of both ends."""
    for name, end in zip(ENDS, found.by_field, strict=True):
        if end.failed:
            why = verdict.reason(end.criterion(end.failed[0]), end, units)
            return say("design.not_confirmed", end=name, verdict=why)
    hottest = max(end.temperature_field.max_temperature for end in found.by_field if end.temperature_field)
    return say("design.confirmed", hottest=units.show(hottest, "temperature", 3))


def warnings(found: Design) -> list[str]:
    """Return every warning of either end, once."""
    where: dict[str, list[str]] = {}
    for name, end in ends(found).items():
        for warning in end.warnings:
            where.setdefault(warning, []).append(name)
    return [
        say("design.warning", ends="At both ends" if len(names) > 1 else f"At the {names[0]} end", warning=warning)
        for warning, names in where.items()
    ]


def maker_table(found: Design) -> Table:
    """Return the design beside a maker's tables."""
    case, maker = found.best.case, design.usual(found.best.case)
    film = min(end.reynolds.min_film or 0.0 for end in found.ends)
    rows: Rows = [
        [
            "Mean relative clearance ψ",
            Amount(case.bearing.relative_clearance, "ratio"),
            Amount(maker.relative_clearance, "ratio"),
        ],
        ["ISO VG", Amount(found.best.grade), Amount(maker.grade)],
        ["Thinnest film, and the least allowed", Amount(film, "film"), Amount(maker.least_film, "film")],
    ]
    return Table("maker", ["Choice", "This design", "A maker's tables"], rows, say("design.maker"))


def other_table(found: Design) -> Table:
    """Return the next best designs."""
    columns: list[str | Column] = [
        Column("Length", "length"),
        "Fit",
        "Oil",
        "Greatest ε",
        Column("Greatest loss", "power"),
        "Film margin",
        "Heat margin",
    ]
    rows: Rows = [
        [
            c.case.bearing.length,
            c.fit.name,
            c.case.oil.name,
            c.eccentricity,
            c.power,
            c.margins["film"],
            c.margins["heat"],
        ]
        for c in found.others
    ]
    return Table("others", columns, rows)
