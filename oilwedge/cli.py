"""The command line. Bad input exits with 2; a failing bearing is a result, and exits with 0."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from calc import InputError, NoSolution
from calc.solving import SOUGHT
from oilwedge import __version__, commands, console
from oilwedge.files.columns import ColumnQuestion
from oilwedge.files.decoding import ENCODINGS
from oilwedge.inputs.spellings import SYSTEMS

_BY_HAND = 'Map a column by hand with --column "ROLE=HEADING [UNIT]", or leave it out with --column "none=HEADING".'


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "oilwedge", description="Plain bearings. With no command, or with Streamlit's options, it starts the app."
    )
    parser.add_argument("--version", action="version", version=f"Oil Wedge {__version__}")
    add_command = parser.add_subparsers(dest="command", required=True).add_parser

    check = add_command("check", help="check a case file, or a table with one bearing a row")
    check.set_defaults(run=commands.check_file)
    thrust = add_command("thrust", help="the same for thrust bearings")
    thrust.set_defaults(run=commands.check_thrust_file)
    for command in (check, thrust):
        command.add_argument("file", type=Path, help="CASE.toml, or a table: CSV, XLSX, ODS or XLS")
        command.add_argument("--report", type=Path, metavar="FILE", help="also write a case's report, as HTML")

    export = add_command("coefficients", help="stiffness and damping against speed, as ROSS takes them")
    export.set_defaults(run=commands.export_coefficients)
    export.add_argument("file", type=Path, help="CASE.toml")
    export.add_argument(
        "--speed",
        action="append",
        default=[],
        help='such as "3000 rpm"; repeat it. Otherwise 0.1 to 2 times the case\'s',
    )
    export.add_argument("--out", type=Path, metavar="FILE", help="also write them, as XLSX or else as CSV")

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
    compare.add_argument("file", type=Path, help="a table of runs: CSV, XLSX, ODS, XLS or a logger's text")
    compare.add_argument("--case", type=Path, required=True, metavar="RIG.toml", help="the test rig's bearing")
    compare.add_argument(
        "--fit-clearance", action="store_true", help="also find the clearance that suits Reynolds best"
    )

    problems = add_command("problems", help="the worked problems, printed and recomputed")
    problems.set_defaults(run=commands.print_problems)

    for command in (check, thrust, compare):
        command.add_argument("--decimal", choices=("comma", "point"), help="a table's decimal mark, if it is ambiguous")
        command.add_argument("--encoding", choices=ENCODINGS, help="a table's encoding, if the guess is wrong")
        command.add_argument("--sheet", metavar="NAME", help="the worksheet to read")
        command.add_argument(
            "--column",
            action="append",
            default=[],
            metavar="ROLE=HEADING",
            help='say what a column holds, such as "load=F [kN]"; the role none leaves it out',
        )
    for command in (check, thrust, solve, design, compare):
        command.add_argument("--units", choices=SYSTEMS, default="si", help="for text and reports; JSON is always SI")
    for command in (check, thrust, export, solve, design, compare, problems):
        command.add_argument("--json", action="store_true", help="print JSON")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")):
        return _start_app(arguments)
    try:
        try:
            faults = _run(_parser().parse_args(arguments))
        finally:
            if sys.stdout and not sys.stdout.closed:
                sys.stdout.flush()
    except OSError as error:  # files report their own errors, so this is the output's
        console.discard(sys.stdout)
        console.tell(f"the output cannot be written: {error.strerror}")
        return 1
    for message in faults:
        console.tell(message)
    return 2 if faults else 0


def _run(options: argparse.Namespace) -> list[str]:
    try:
        faults = options.run(options)
    except ColumnQuestion as question:
        return [f"{question}{'' if str(question).endswith('?') else '.'} {_BY_HAND}"]
    except (InputError, NoSolution) as fault:
        return [str(fault)]
    if any("is ambiguous: write" in fault and "rad/s" not in fault for fault in faults):
        faults.append("--decimal comma or --decimal point settles every ambiguous number at once")
    return faults


def _start_app(options: list[str]) -> int:
    from streamlit.web import cli

    package = Path(__file__).resolve().parent
    app = package / "app.py" if (package / "app.py").exists() else package.parent / "app.py"
    cli.main(["run", str(app), *options], prog_name="streamlit")
    return 0
