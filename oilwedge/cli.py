"""The command line. Bad input exits with 2; a failing bearing is a result, and exits with 0."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from calc import InputError, NoSolution
from calc.solving import SOUGHT
from oilwedge import __version__, commands
from oilwedge.files.decoding import ENCODINGS
from oilwedge.inputs.spellings import SYSTEMS


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "oilwedge", description="Plain bearings. With no command, or with Streamlit's options, it starts the app."
    )
    parser.add_argument("--version", action="version", version=f"Oil Wedge {__version__}")
    add_command = parser.add_subparsers(dest="command", required=True).add_parser

    check = add_command("check", help="check a case file, or a table with one bearing a row")
    check.set_defaults(run=commands.check_file)
    check.add_argument("file", type=Path, help="CASE.toml, TABLE.csv or TABLE.xlsx")
    check.add_argument("--report", type=Path, metavar="FILE", help="also write a case's report, as HTML")

    solve = add_command("solve", help="the greatest load, least speed or least viscosity for a wanted film")
    solve.set_defaults(run=commands.solve_case)
    solve.add_argument("file", type=Path, help="CASE.toml; what is sought may be missing from it")
    solve.add_argument("--for", dest="sought", choices=SOUGHT, required=True, help="what to find")
    solve.add_argument("--film", required=True, help='the thinnest film wanted, such as "12 um"')

    design = add_command("design", help="choose a length, a fit and an oil for a duty")
    design.set_defaults(run=commands.design_case)
    design.add_argument(
        "file", type=Path, help="CASE.toml, with the diameter, bore, speed, load and supply temperature"
    )
    design.add_argument("--grade", help="use this ISO VG grade")
    design.add_argument("--length-ratio", metavar="L/D", help="use this length over diameter")

    compare = add_command("compare", help="compare friction runs with the models")
    compare.set_defaults(run=commands.compare_runs)
    compare.add_argument("file", type=Path, help="RUNS.csv or RUNS.xlsx")
    compare.add_argument("--case", type=Path, required=True, metavar="RIG.toml", help="the test rig's bearing")
    compare.add_argument(
        "--fit-clearance", action="store_true", help="also find the clearance that suits Reynolds best"
    )

    problems = add_command("problems", help="the worked problems, printed and recomputed")
    problems.set_defaults(run=commands.print_problems)

    for command in (check, compare):
        command.add_argument("--decimal", choices=("comma", "point"), help="a table's decimal mark, if it is ambiguous")
        command.add_argument("--encoding", choices=ENCODINGS, help="a table's encoding, if the guess is wrong")
    for command in (check, solve, design, compare):
        command.add_argument("--units", choices=SYSTEMS, default="si", help="for text and reports; JSON is always SI")
    for command in (check, solve, design, compare, problems):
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
        faults = options.run(options)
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
