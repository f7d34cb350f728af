"""Ordinary spreadsheets, through the command line. Each was once misread or refused."""

import pytest

from tests.support import ROOT, near

SHEETS = ROOT / "tests" / "data" / "sheets"
STRIBECKS = [0.024, 0.024, 0.0028, 0.0045]


@pytest.fixture
def check(command):
    return lambda name, *options: command("check", SHEETS / f"bearings-{name}", "--json", *options)


@pytest.fixture
def compare(command):
    def run(name, *options, rig="rig-with-oil.toml"):
        status, result, error = command("compare", SHEETS / f"runs-{name}", "--case", SHEETS / rig, "--json", *options)
        assert (status, error) == (0, "")
        return result

    return run


def films(rows):
    return [row["models"]["reynolds"]["min_film_m"] * 1e6 for row in rows]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("text-thousands.xlsx", "“90.000” is ambiguous"),
        ("text-comma.xlsx", "“2,375” is ambiguous"),
        ("formula-optional-unsaved.xlsx", "“allowed pressure [MPa]”: the formula “=4/2” has no saved value"),
    ],
)
def test_what_cannot_be_settled_is_a_question(check, name, words):
    status, (row,), _ = check(name)
    assert status == 2
    assert words in row["error"]


def test_the_answer_to_the_question_gives_the_failing_bearing(check):
    _, rows, _ = check("text-thousands.xlsx", "--decimal", "comma")
    assert (rows[0]["status"], films(rows)) == ("fail", near([19.0], 0.005))


def test_a_merged_limit_holds_for_both_rows(check):
    assert [row["limits"]["pressure"]["margin"] for row in check("merged-down.xlsx")[1]] == near([2 / 3.15] * 2)


def test_a_heading_over_two_rows(check):
    assert films(check("split-heading.xlsx")[1]) == near([19.7], 0.005)


def test_an_oil_temperature_says_which_it_was_taken_for(check, command):
    _, rows, notes = check("oil-temp.csv")
    assert films(rows) == near([45], 0.02)
    for output in (notes, command("check", SHEETS / "bearings-oil-temp.csv")[1]):
        assert "taken for the film's; for the oil coming in, head it “Supply temperature”" in output
    _, rows, _ = check("oil-temp.csv", "--column", "supply_temperature=Oil temp")
    assert (rows[0]["status"], films(rows)) == ("fail", near([31], 0.02))


def test_other_sheets_are_named_and_can_be_chosen(check):
    assert "worksheet “Hall B” holds a table too" in check("two-sheets.xlsx")[2]
    assert [row["name"] for row in check("two-sheets.xlsx", "--sheet", "hall b")[1]] == ["Overloaded idler"]
    assert "is not one of “Hall A”, “Hall B”" in check("two-sheets.xlsx", "--sheet", "C")[2]
    _, (row,), notes = check("hidden-sheet.xlsx")
    assert row["status"] == "fail"
    assert "“old” is hidden" in notes


@pytest.mark.parametrize("name", ["total-row.csv", "transposed.xlsx"])
def test_three_bearings(check, command, name):
    assert check(name)[:2] == (0, command("check", ROOT / "examples" / "bearings.csv", "--json")[1][:3])


@pytest.mark.parametrize(
    ("name", "left"),
    [
        ("average.xlsx", [6, 7]),
        ("commented-out.csv", [6]),
        ("percent-heading.xlsx", []),
        ("long-preamble.csv", list(range(1, 36))),
        ("name-symbol-unit.xlsx", []),
        ("side-note.xlsx", []),
        ("plain.ods", []),
        ("databar.xlsx", []),
    ],
)
def test_stribecks_four_runs(compare, name, left):
    result = compare(name)
    assert [row["measured"] for row in result["rows"]] == near(STRIBECKS)
    assert result["errors"]["gumbel"]["mean_absolute"] == near(0.121, 0.005)
    assert [row["row"] for row in result["reading"]["rows_left"]] == left


@pytest.mark.parametrize(
    ("name", "effects"),
    [
        ("delta-t.csv", [6.164e-6]),
        ("delta-p.csv", [6.164e-6]),
        ("force-pair.csv", [7.688e-6]),
        ("two-blocks.csv", [7.688e-6] * 2),
        ("logger.dat", [1.622e-4]),
    ],
)
def test_the_right_columns(compare, name, effects):
    assert [row["effect"] for row in compare(name)["rows"][: len(effects)]] == near(effects)


def test_a_student_lab(compare):
    rows = compare("student-lab.csv", rig="rig-student-lab.toml")["rows"]
    assert [row["measured"] for row in rows] == near([0.027, 0.053, 0.080, 0.107], 0.015)


def test_a_column_by_hand(compare, command):
    result = compare("force-pair.csv", "--column", "load=F [kN]")
    assert result["rows"][0]["effect"] == near(7.688e-6 / 4)
    assert [column["role"] for column in result["reading"]["columns"][2:4]] == [None, "load"]
    start = ("compare", SHEETS / "runs-force-pair.csv", "--case", SHEETS / "rig-with-oil.toml", "--column")
    for order, words in (("load=G", "no column is headed “G”"), ("weight=F", "one of these roles"), ("F", "ROLE=")):
        status, _, error = command(*start, order)
        assert status == 2
        assert words in error
