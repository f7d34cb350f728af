"""The command line. Bad input exits with 2; a failing bearing is a result, and exits with 0."""

import argparse
import io
import json
import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from calc import InputError, NoSolution, check
from calc.measurements import compare
from calc.problems import PROBLEMS
from oilwedge import __version__
from oilwedge.display import check_views, comparison_views, problem_views, verdict
from oilwedge.display.report import report
from oilwedge.files import case_file, results, runs
from oilwedge.files.batch import Outcome, open_batch
from oilwedge.files.decoding import ENCODINGS
from oilwedge.files.sheet import LARGEST_FILE
from oilwedge.inputs import cases
from oilwedge.inputs.numerals import significant
from oilwedge.inputs.spellings import SYSTEMS
from oilwedge.inputs.units import Units

_MARKS = {"comma": ",", "point": ".", None: None}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "oilwedge", description="Plain bearings. With no command, or with Streamlit's options, it starts the app."
    )
    parser.add_argument("--version", action="version", version=f"Oil Wedge {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    one = commands.add_parser("check", help="check a case file, or a table with one bearing a row")
    one.add_argument("file", type=Path, help="CASE.toml, TABLE.csv or TABLE.xlsx")
    one.add_argument("--report", type=Path, metavar="FILE", help="also write a case's report, as HTML")
    measured = commands.add_parser("compare", help="compare friction runs with the models")
    measured.add_argument("file", type=Path, help="RUNS.csv or RUNS.xlsx")
    measured.add_argument("--case", type=Path, required=True, metavar="RIG.toml", help="the test rig's bearing")
    for command in (one, measured):
        command.add_argument("--units", choices=SYSTEMS, default="si", help="for text and reports; JSON is always SI")
        command.add_argument("--decimal", choices=("comma", "point"), help="a table's decimal mark, if it is ambiguous")
        command.add_argument("--encoding", choices=ENCODINGS, help="a table's encoding, if the guess is wrong")
    for command in (one, measured, commands.add_parser("problems", help="the worked problems, printed and recomputed")):
        command.add_argument("--json", action="store_true", help="print JSON")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")):
        return _start_app(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # an old console has no Greek
    options = _parser().parse_args(arguments)
    try:
        faults = {"check": _check, "compare": _compare, "problems": _problems}[options.command](options)
        sys.stdout.flush()
    except (InputError, NoSolution) as fault:
        faults = [str(fault)]
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    for message in faults:
        print(f"oilwedge: {message}", file=sys.stderr)
    return 2 if faults else 0


def _start_app(options: list[str]) -> int:
    from streamlit.web import cli

    package = Path(__file__).resolve().parent
    app = package / "app.py" if (package / "app.py").exists() else package.parent / "app.py"
    cli.main(["run", str(app), *options], prog_name="streamlit")
    return 0


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(str(path), f"cannot be read: {error.strerror}") from None


def _print_json(document: object) -> None:
    print(json.dumps(document, indent=2, allow_nan=False))


def _print_parts(*parts: str) -> None:
    print("\n\n".join(filter(None, parts)))


def _check(options: argparse.Namespace) -> list[str]:
    data, units = _read(options.file), Units(options.units)
    suffix = options.file.suffix.lower()
    if suffix in (".csv", ".tsv", ".xlsx", ".xlsm", ".xls") or (suffix != ".toml" and b"[bearing]" not in data):
        return _check_table(data, options)
    texts = case_file.load(data)
    result = check(cases.read_case(texts))
    if options.report:
        if options.report.resolve() == options.file.resolve():
            raise InputError("--report", "would overwrite the case file")
        try:
            options.report.write_text(report(result, texts, units), encoding="utf-8")
        except OSError as error:
            raise InputError("--report", f"cannot be written: {error.strerror}") from None
    if options.json:
        _print_json(results.check_json(result))
        return []
    models = check_views.model_table(result)
    _print_parts(
        "".join(filter(str.isprintable, result.case.name)),
        verdict.headline(result, units),
        "\n".join(
            f"{label}: {units.show(value, kind)}"
            for label, value, kind in check_views.figures(result)
            if not isinstance(value, str)
        ),
        "\n".join(f"Warning: {warning}" for warning in result.warnings),
        models.text(units),
        f"Numbers in brackets are outside their model's range. {models.caption}",
        check_views.limit_table(result, units).text(units),
        check_views.assumptions(texts, units),
    )
    return []


def _check_table(data: bytes, options: argparse.Namespace) -> list[str]:
    if options.report:
        raise InputError("--report", "is for one case file, not for a table")
    batch, units, faults = open_batch(data, options.encoding), Units(options.units), []
    for note in batch.unused:
        print(f"oilwedge: note: {note}", file=sys.stderr)

    def outcomes() -> Iterator[Outcome]:
        for outcome in batch.outcomes(_MARKS[options.decimal]):
            if outcome.fault:
                faults.append(outcome.fault)
            yield outcome

    if options.json:
        _print_json([results.outcome_json(outcome) for outcome in outcomes()])
    else:
        _print_parts(
            check_views.batch_table(outcomes(), units).text(units), check_views.batch_assumptions(batch, units)
        )
    return faults


def _compare(options: argparse.Namespace) -> list[str]:
    rig, units = runs.Rig.of(cases.read_values(case_file.load(_read(options.case)))), Units(options.units)
    sheet = runs.open_runs(_read(options.file), options.encoding)
    columns = runs.guess_columns(sheet)
    read = runs.read_runs(sheet, columns, rig, _MARKS[options.decimal])
    comparison = compare(rig.bearing, read.runs, rig.roughness)
    if options.json:
        _print_json(results.comparison_json(comparison, read))
    else:
        minimum = comparison.minimum
        _print_parts(
            "\n".join(
                f"{heading!r}: {c.role or 'not used'} {c.unit}".strip()
                for heading, c in zip(sheet.headings, columns, strict=True)
            ),
            comparison_views.run_table(comparison).text(units),
            "Numbers in brackets are outside their model's range.",
            comparison_views.error_table(comparison).text(units),
            comparison_views.fit_table(comparison).text(units),
            f"Friction minimum: μ = {significant(minimum[1])} at E = {significant(minimum[0])}"
            if minimum
            else "The runs do not bracket a friction minimum.",
        )
    return list(read.faults.values())


def _problems(options: argparse.Namespace) -> list[str]:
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
