"""What each command does. Each prints its result, and returns a message for each row that it could not read."""

import argparse
import json
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from calc import Check, InputError, NoSolution, check, design, solving
from calc.grades import iso_grade
from calc.measurements import Comparison, compare
from calc.problems import PROBLEMS
from calc.studies.friction import fit_clearance, with_diametral
from calc.studies.rotor import EXPORT_SHARES
from calc.thrust import ThrustCheck, check_thrust
from oilwedge import console
from oilwedge.course import PAGE_FIELDS
from oilwedge.display import (
    assumptions,
    batch_views,
    check_views,
    comparison_views,
    design_views,
    detail_views,
    problem_views,
    rotor_views,
    say,
    solve_views,
    thrust_views,
    verdict,
)
from oilwedge.display.tables import Figure
from oilwedge.files import batch, case_file, results, runs
from oilwedge.files.account import Account, batch_account
from oilwedge.files.columns import Roles, by_hand
from oilwedge.files.sheet import LARGEST_FILE
from oilwedge.inputs import cases
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.numerals import significant
from oilwedge.inputs.thrust_cases import read_thrust_case
from oilwedge.inputs.units import Units

Options = argparse.Namespace
_MARKS = {"comma": ",", "point": ".", None: None}
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_CHOSEN_BY_DESIGN = (
    "length",
    "groove_length",
    "temperature",
    "density",
    "viscosity_index",
    *ALTERNATIVES["clearance"],
    *ALTERNATIVES["oil"],
)


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(str(path), f"cannot be read: {error.strerror}") from None


def _print_json(document: object) -> None:
    pieces = json.JSONEncoder(indent=2, allow_nan=False).iterencode(document)
    while chunk := "".join(islice(pieces, 10_000)):
        console.write(chunk, end="")
    console.write("")


def _print_parts(*parts: str) -> None:
    console.write("\n\n".join(filter(None, parts)))


def _note(text: str) -> None:
    console.tell(f"note: {text}")


def _account(account: Account) -> list[str]:
    lines = account.lines() + (["--sheet NAME reads another worksheet"] if account.other_tables() else [])
    return ["".join(filter(str.isprintable, line)) for line in lines]


def _account_text(account: Account) -> str:
    return "\n".join(line[:1].upper() + line[1:] for line in _account(account))


def _figures(figures: Iterable[Figure], units: Units) -> str:
    return "\n".join(
        f"{label}: {value if isinstance(value, str) else units.show(value, kind)}" for label, value, kind in figures
    )


def _warnings(warnings: Iterable[str]) -> str:
    return "\n".join(f"Warning: {warning}" for warning in warnings)


def _check_parts(result: Check, texts: Texts, units: Units) -> list[str]:
    models = check_views.model_table(result)
    return [
        _figures(check_views.figures(result), units),
        _warnings(result.warnings),
        models.text(units),
        f"Numbers in brackets are outside their model's range. {models.caption}",
        check_views.limit_table(result, units).text(units),
        check_views.end_table(result.ends, units).text(units) if result.ends else "",
        *(table.text(units) for table in detail_views.tables(result)),
        assumptions.sentence(texts, units),
    ]


def _write(flag: str, path: Path, content: bytes, options: Options) -> None:
    if path.resolve() == options.file.resolve():
        raise InputError(flag, "would overwrite the case file")
    try:
        path.write_bytes(content)
    except OSError as error:
        raise InputError(flag, f"cannot be written: {error.strerror}") from None


def _write_report(result: Check | ThrustCheck, texts: Texts, options: Options) -> None:
    from oilwedge.display.report import report, thrust_report

    units = Units(options.units)
    page = report(result, texts, units) if isinstance(result, Check) else thrust_report(result, texts, units)
    _write("--report", options.report, page.encode(), options)


def _is_table(path: Path, data: bytes) -> bool:
    suffix, plain = path.suffix.lower(), data.replace(b"\0", b"")
    return suffix in _TABLES or (suffix != ".toml" and b"[bearing]" not in plain and b"[thrust]" not in plain)


def check_thrust_file(options: Options) -> list[str]:
    """Check a thrust bearing's case file, or a table of thrust bearings."""
    data, units = _read(options.file), Units(options.units)
    if _is_table(options.file, data):
        return _check_table(data, options, batch.THRUST_BEARINGS)
    texts = case_file.load_thrust(data)
    result = check_thrust(read_thrust_case(texts))
    if options.report:
        _write_report(result, texts, options)
    if options.json:
        _print_json(results.thrust_json(result, texts))
        return []
    _print_parts(
        "".join(filter(str.isprintable, result.case.name)),
        thrust_views.headline(result, units),
        _figures(thrust_views.figures(result), units),
        _warnings(result.warnings),
        thrust_views.limit_table(result, units).text(units),
        thrust_views.detail_table(result).text(units),
        thrust_views.method(result),
        thrust_views.assumed(result, texts, units),
    )
    return []


def export_coefficients(options: Options) -> list[str]:
    """Print or write the eight coefficients against speed."""
    case = cases.read_case(case_file.load(_read(options.file)))
    speeds = [CASE_FIELDS["speed"].read("--speed", text) for text in options.speed] or case.speed * EXPORT_SHARES
    if not all(speeds):
        raise InputError("--speed" if options.speed else "speed", "must be greater than zero")
    table = rotor_views.ross_table(case, speeds)
    if not table.rows:
        raise NoSolution("The bearing has no film at any of these speeds.")
    if missing := len(set(speeds)) - len(table.rows):
        _note(f"{missing} of the speeds are left out, because the bearing has no film there")
    if options.out:
        workbook = options.out.suffix.lower() == ".xlsx"
        _write("--out", options.out, table.xlsx(Units()) if workbook else table.csv(Units()), options)
    if options.json:
        _print_json(dict(zip(table.headings(Units()), zip(*table.rows, strict=True), strict=True)))
    else:
        _print_parts(table.text(Units()), say("check.ross"))
    return []


def check_file(options: Options) -> list[str]:
    """Check a case file, or a table of journal bearings."""
    data, units = _read(options.file), Units(options.units)
    if _is_table(options.file, data):
        return _check_table(data, options, batch.BEARINGS)
    if case_file.is_thrust(data):
        return check_thrust_file(options)
    texts = case_file.load(data)
    result = check(cases.read_case(texts))
    if options.report:
        _write_report(result, texts, options)
    if options.json:
        _print_json(results.check_json(result, texts))
    else:
        name = "".join(filter(str.isprintable, result.case.name))
        _print_parts(name, verdict.headline(result, units), *_check_parts(result, texts, units))
    return []


def _check_table(data: bytes, options: Options, roles: Roles) -> list[str]:
    if options.report:
        raise InputError("--report", "is for one case file, not for a table")
    thrust = roles is batch.THRUST_BEARINGS
    sheet = (batch.open_thrust_bearings if thrust else batch.open_bearings)(data, options.encoding, options.sheet)
    bearings = batch.batch_of(sheet, batch.guess_columns(sheet, by_hand(options.column, sheet, roles), roles), roles)
    account, units, faults = batch_account(bearings), Units(options.units), []

    def outcomes() -> Iterator[batch.Outcome]:
        for outcome in bearings.outcomes(_MARKS[options.decimal]):
            if outcome.fault:
                faults.append(outcome.fault)
            yield outcome

    if options.json:  # a list has no place for the account
        for line in _account(account):
            _note(line)
        _print_json([results.outcome_json(outcome) for outcome in outcomes()])
    else:
        for line in [*account.other_tables(), *bearings.unused]:
            _note(line)
        table = (thrust_views if thrust else batch_views).batch_table(outcomes(), units)
        assumed = say("thrust.table") if thrust else assumptions.for_table(bearings.columns, units)
        _print_parts(table.text(units), _account_text(account), assumed)
    return faults


def solve_case(options: Options) -> list[str]:
    """Find the load, speed or viscosity that gives a film."""
    film, units = PAGE_FIELDS["solve.film"].read("--film", options.film), Units(options.units)
    texts = case_file.load(_read(options.file))
    try:
        solved = solving.solve(cases.build_question(cases.read_values(texts), options.sought), options.sought, film)
    except InputError as fault:
        raise InputError("--film" if fault.field == "film" else fault.field, fault.cause) from None
    if options.sought == "viscosity":  # the oil found is not the file's
        texts = {key: text for key, text in texts.items() if key != "grade"}
    if options.json:
        _print_json(results.solved_json(solved, texts))
    else:
        _print_parts(
            solve_views.answer(solved, units),
            solve_views.model_table(solved).text(units),
            solve_views.verdict_there(solved, units),
            *_check_parts(solved.check, texts, units),
        )
    return []


def design_case(options: Options) -> list[str]:
    """Choose a length, a fit and an oil."""
    texts, units = case_file.load(_read(options.file)), Units(options.units)
    brief = cases.build_brief(cases.read_values(texts))
    ratios: tuple[float, ...] = design.LENGTH_RATIOS
    grades: tuple[int, ...] = design.GRADES
    if options.length_ratio:
        ratios = (PAGE_FIELDS["design.length"].read("--length-ratio", options.length_ratio),)
    if options.grade:
        grades = (iso_grade(options.grade) or PAGE_FIELDS["design.grade"].read("--grade", options.grade),)
    if ignored := [key for key in _CHOSEN_BY_DESIGN if key in texts]:
        _note(f"a design chooses its own length, fit and oil, so these are not used: {', '.join(ignored)}")
    if "supply_temperature" not in texts and brief.supply_temperature is not None:
        _note(f"no supply_temperature is given, so {units.show(brief.supply_temperature, 'temperature')} is assumed")
    found = design.design(brief, ratios, grades)
    if options.json:
        _print_json(results.design_json(found))
        return []
    used = {key: text for key, text in texts.items() if key not in _CHOSEN_BY_DESIGN} | {
        "grade": found.best.case.oil.name
    }
    _print_parts(
        design_views.headline(found, units),
        _figures(design_views.figures(found), units) if found.holds else "",
        _warnings(design_views.warnings(found)),
        check_views.end_table(design_views.ends(found), units).text(units),
        design_views.maker_table(found).text(units),
        say("design.method"),
        assumptions.sentence(used, units),
    )
    return []


def _minimum(comparison: Comparison) -> str:
    if comparison.minimum is None:
        return "The runs do not bracket a friction minimum."
    effect, coefficient = comparison.minimum
    return f"Friction minimum: μ = {significant(coefficient)} at E = {significant(effect)}"


def _comparison_parts(comparison: Comparison, units: Units) -> list[str]:
    return [
        comparison_views.run_table(comparison).text(units),
        "Numbers in brackets are outside their model's range.",
        comparison_views.outliers(comparison),
        comparison_views.error_table(comparison).text(units),
        comparison_views.fit_table(comparison).text(units),
        _minimum(comparison),
    ]


def compare_runs(options: Options) -> list[str]:
    """Compare friction runs with the models."""
    values, units = cases.read_values(case_file.load(_read(options.case))), Units(options.units)
    unknown = options.fit_clearance and not values.keys() & set(ALTERNATIVES["clearance"])
    rig = runs.Rig.of(values | {"relative_clearance": 0.001} if unknown else values)
    sheet = runs.open_runs(_read(options.file), options.encoding, options.sheet)
    columns = runs.guess_columns(sheet, by_hand(options.column, sheet, runs.RUNS))
    read = runs.read_runs(sheet, columns, rig, _MARKS[options.decimal])
    account = Account(sheet, read.columns)
    if unused := [key for key in ("misalignment", "film_model", "clearance_temperature") if key in values]:
        _note(f"runs are compared with an aligned film of one viscosity, so these are not used: {', '.join(unused)}")
    comparison = compare(rig.bearing, read.runs, rig.roughness)
    fitted = fit_clearance(comparison) if options.fit_clearance else None
    if unknown:
        if fitted is None:
            raise InputError("--fit-clearance", say("comparison.no_fit"))
        comparison = compare(with_diametral(rig.bearing, fitted.value), read.runs, rig.roughness)
        _note("the rig has no clearance, so every figure is for the fitted one")
    if options.json:
        document = results.comparison_json(comparison, read) | {"reading": account.json()}
        _print_json(document | ({"fitted_clearance": results.fitted_json(fitted)} if options.fit_clearance else {}))
    else:
        unloaded = comparison_views.unloaded_table(read.unloaded.values(), comparison.bearing)
        _print_parts(
            _account_text(account),
            *(_comparison_parts(comparison, units) if read.rows else ()),
            f"{unloaded.text(units)}\n{unloaded.caption}" if unloaded.rows else "",
            comparison_views.fitted_clearance(fitted, units) if options.fit_clearance else "",
        )
    return list(read.faults.values())


def print_problems(options: Options) -> list[str]:
    """Print the worked problems."""
    if options.json:
        _print_json(results.problems_json())
    else:
        _print_parts(
            *(
                f"{p.title}\n{p.task}\n\n{problem_views.answer_table(p.solve()).text(Units())}\n"
                for p in PROBLEMS.values()
            )
        )
    return []
