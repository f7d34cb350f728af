"""The command line, the report and exported tables."""

import csv
import io
import re

import openpyxl
import pytest

from calc.working import Working
from oilwedge.display import formulas
from oilwedge.display.tables import Column, Table
from oilwedge.inputs.units import Units
from oilwedge.ui.show import markdown
from tests.support import EXAMPLES, near

NAMES = ["=1+1", "<b>x</b>", "**x**", "@SUM(A1)", "-2+3"]


@pytest.fixture
def turbine(tmp_path):
    def edited(old, new):
        path = tmp_path / "case.toml"
        path.write_text((EXAMPLES / "turbine.toml").read_text().replace(old, new), encoding="utf-8")
        return path

    return edited


def test_check_a_case(command):
    status, result, _ = command("check", EXAMPLES / "turbine.toml", "--json")
    effect = 0.0012 * 314.159 / (3300 / 0.082)
    assert (status, result["name"]) == (0, "AEG turbine bearing")
    assert result["sommerfeld"] == near(1e-6 / effect)
    assert result["models"]["gumbel"]["friction_coefficient"] == near(1.67 * (1210 / 410 * effect) ** 0.5)
    assert result["models"]["reynolds"]["friction_coefficient"] == near(
        3.14159 / 2 * effect / 1e-3, 0.01
    )  # nearly Petroff
    assert "It floats" in command("check", EXAMPLES / "turbine.toml", "--units", "us")[1]


def test_the_coefficients_have_their_dimensions(command, tmp_path):
    """Lund and Thomsen's lemon bore at S = 0.12, with a pad clearance of 0.1 mm."""
    load = 0.03 * 50 * 0.01 * 500**2 / 0.12
    (path := tmp_path / "lemon.toml").write_text(
        '[bearing]\ndiameter="100 mm"\nlength="100 mm"\nradial_clearance="50 um"\nbore="lemon"\npreload=0.5\n'
        f'[duty]\nspeed="3000 rpm"\nload="{load} N"\n[oil]\nviscosity="30 cP"\n'
    )
    solution = command("check", path, "--json")[1]["models"]["reynolds"]
    assert (solution["eccentricity"], solution["attitude_deg"]) == near((0.35, 81.8), 0.01)
    assert solution["stiffness_n_m"][0] == near([4.99 * load / 1e-4, 3.54 * load / 1e-4], 0.02)
    assert solution["damping_n_s_m"][0][0] == near(9.04 * load / 1e-4 / 314.16, 0.02)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [("3000 rpm", "0 rpm", "at rest"), ("3300 kgf", "0 N", "no load"), ("3300 kgf", "3300000 kgf", "does not float")],
)
def test_a_failing_bearing_is_a_result(command, turbine, tmp_path, old, new, words):
    status, result, _ = command("check", turbine(old, new), "--json", "--report", tmp_path / "report.html")
    assert status == 0
    assert words in result["verdict"] + " ".join(result["warnings"])
    assert words in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_bad_input_exits_with_2(command, turbine, tmp_path):
    assert command("check", turbine("0.1 mm", "0.1 m"))[::2] == (2, AnyText("radial_clearance"))
    assert command("check", tmp_path / "absent.toml")[::2] == (2, AnyText("cannot be read"))
    assert command("check", EXAMPLES / "rig.toml")[::2] == (2, AnyText("speed: is missing"))
    assert command("check", EXAMPLES / "pump.toml", "--report", tmp_path)[::2] == (2, AnyText("--report"))


class AnyText(str):
    """Equal to any text that contains it."""

    def __eq__(self, other):
        return str(self) in other


def test_a_bad_row_does_not_stop_a_batch(command, tmp_path):
    (path := tmp_path / "table.csv").write_text(
        (EXAMPLES / "bearings.csv").read_text().replace("3000,31.5", "fast,31.5")
    )
    status, rows, error = command("check", path, "--json")
    assert status == 2
    assert [row["name"] for row in rows] == ["Fan", "Gearbox input", "Mill pinion"]
    assert "row 3, column “speed [rpm]”" in rows[1]["error"]
    assert rows[1]["error"] in error
    assert rows[2]["sommerfeld"] == near(215e3 / 0.128 * 0.0015**2 / (0.1905 * 18.85))
    assert command("check", EXAMPLES / "bearings.csv")[0] == 0


def test_compare_gives_problem_1(command):
    arguments = ("compare", EXAMPLES / "runs.csv", "--case", EXAMPLES / "rig.toml")
    status, result, _ = command(*arguments, "--json")
    schiebel, measured = [0.027498, 0.023157, 0.0024362, 0.0036966], [0.024, 0.024, 0.0028, 0.0045]
    assert (status, [row["measured"] for row in result["rows"]]) == (0, measured)
    assert [row["predicted"]["schiebel"] for row in result["rows"]] == near(schiebel, 0.002)
    assert result["errors"]["schiebel"]["mean_absolute"] == near(
        sum(abs(s / m - 1) for s, m in zip(schiebel, measured, strict=True)) / 4, 0.01
    )
    assert "Exponent" in command(*arguments)[1]


def test_problems(command):
    assert set(command("problems", "--json")[1][0]) == {"problem", "quantity", "unit", "printed", "computed", "note"}
    assert "Problem 12" in command("problems")[1]


def test_the_report_stands_alone_and_keeps_text_as_text(command, turbine, tmp_path):
    command("check", turbine("AEG turbine bearing", "<script>x</script>"), "--report", tmp_path / "report.html")
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<script" not in html
    assert "&lt;script&gt;x" in html
    assert not re.search(r"""(src|href)=["']?(http|//)|@import""", html)
    assert html.count('class="marks"') == 2
    assert all(part in html for part in ('class="step"', "3300 kgf", "Korewa-Borowicz", "Oil Wedge 1.", "It floats"))


def test_names_stay_text_in_exports():
    table = Table("names", ["Name", Column("Size", "length")], [[name, -0.0254] for name in NAMES])
    cells = [row[0] for row in openpyxl.load_workbook(io.BytesIO(table.xlsx(Units()))).active.iter_rows(min_row=2)]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in NAMES]
    rows = list(csv.reader(table.csv(Units("us")).decode("utf-8-sig").splitlines()))
    assert rows == [
        ["Name", "Size [in]"],
        *([name, "-1"] for name in ("'=1+1", "<b>x</b>", "**x**", "'@SUM(A1)", "'-2+3")),
    ]
    assert "<b>" not in table.html(Units())
    assert markdown("a *b* “**x** `y`”") == r"a \*b\* `` **x** `y` ``"


def test_typesetting_keeps_the_brackets():
    working = Working(a=-2.0, b=3e-6)
    working.add("", "y = (a + b)*a**2 - (a - b)/sqrt(b)", 1.0)
    general, numeric = formulas.latex(working.steps[0])
    assert general == r"{y} = \left({a} + {b}\right)\,{{a}}^{2} - \frac{{a} - {b}}{\sqrt{{b}}}"
    assert r"{\left(-2\right)}^{2}" in numeric
    assert r"3\times 10^{-6}" in numeric


def test_compare_with_no_readable_run(command, tmp_path):
    (path := tmp_path / "runs.csv").write_text("speed [rpm],load [N],viscosity [cP],mu\n1,2,3 s,0.1\n")
    for options in ([], ["--json"]):
        assert command("compare", path, "--case", EXAMPLES / "rig.toml", *options)[::2] == (2, AnyText("row 2"))


def test_only_a_heat_balance_carries_its_caveat(command):
    assert "so the film is thinner too" in command("check", EXAMPLES / "pump.toml")[1]
    assert "so the film is thinner too" not in command("check", EXAMPLES / "turbine.toml")[1]
