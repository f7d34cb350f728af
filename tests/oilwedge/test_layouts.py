"""Only data is data, wherever the headings stand."""

import pytest

from calc import InputError
from oilwedge.files import runs
from oilwedge.files.batch import open_batch
from tests.oilwedge.tables import (
    BEARING,
    BEARING_HEADINGS,
    EFFECT,
    RUN,
    RUN_HEADINGS,
    bearings,
    read_runs,
    text,
    workbook,
)
from tests.support import near

both = pytest.mark.parametrize("saved", [text, workbook])


def assert_runs(data, count=1):
    found = read_runs(data)
    assert found.faults == {}
    assert [*found.runs.effect, *found.runs.measured] == near([EFFECT] * count + [0.01] * count)


@both
@pytest.mark.parametrize(
    "row",
    [
        *(
            [label, *RUN[1:]]
            for label in ("Mean", "AVG.", "Średnia:", "Mittelwert", "Ø", "σ", "Max", "Average of 2", "Std. Abw.", "x̄")
        ),
        *([label, 3000, 4, 60, 0.02] for label in ("Razem", "Summe", "Σ", "Total hall A", "Grand total")),
        ["# B", *RUN[1:]],
        ["// B", *RUN[1:]],
        ["Second day"],
        ["Note: oil changed", "see log"],
        [None] * 6 + ["checked"],
        RUN_HEADINGS,
    ],
    ids=str,
)
def test_a_row_that_is_not_data_is_named(saved, row):
    data = saved(RUN_HEADINGS, RUN, RUN, row, RUN)
    assert_runs(data, 3)
    assert list(runs.open_runs(data).rows_left) == [4]


def test_load_cases_and_numbered_bearings_are_data():
    loads = {"Min": 10, "Mean": 20, "Max": 90, "#1 turbine": 5, "Total pump": 30, "Mean well": 2}
    rows = bearings(text(BEARING_HEADINGS, *([name, *BEARING[1:5], load, 30] for name, load in loads.items())))
    assert {row.name: row.result.case.load / 1000 for row in rows} == near(loads)


def test_a_hash_before_a_number_is_a_comment_among_numbers():
    assert_runs(text(RUN_HEADINGS[1:], RUN[1:], "#3000,2,30,0.5"))
    assert_runs(text(["#", *RUN_HEADINGS[1:]], ["#1", *RUN[1:]], ["#2", *RUN[1:]]), 2)


@both
@pytest.mark.parametrize(
    "header",
    [
        [["Run", "Rotational", "Radial", "Oil", "Friction"],
         [None, "speed [rpm]", "load [kN]", "viscosity [cP]", "coefficient"]],
        [["run", "speed", "load", "viscosity", "friction"], [None, "n", "F", "η", "μ"],
         [None, "[1/min]", "[kN]", "[cP]", "[1]"]],
        [["run", "speed [rpm]", "load [kN]", "viscosity [cP]", "friction"], [None, "n", "F", "η", "f"]],
        [[None, "Conditions", None, None, "Result"], RUN_HEADINGS],
        [["Max load tests"], RUN_HEADINGS],
        [["Speed", 760, "Load", 5], ["Operator", "A. N."], RUN_HEADINGS],
        [["Nr", "Drehzahl", "Last", "Viskosität", "Reibwert"], ["Einheit", "in U/min", "in kN", "in mPas", "-"]],
        [RUN_HEADINGS, ["---"] * 5],
        [RUN_HEADINGS, ["Monday"]],
    ],
    ids=range(9),
)  # fmt: skip
def test_headings_in_several_rows(saved, header):
    assert_runs(saved(*header, RUN))


def test_a_word_above_a_heading_is_never_lost():
    def supplied(upper, lower, *values, merge=()):
        rows = [None] * 7 + upper, [*BEARING_HEADINGS[:6], "oil", *lower], [*BEARING[:6], "VG 32", *values]
        return open_batch(workbook(*rows, merge=merge)).columns.keys()

    assert {"supply_pressure", "supply_temperature"} < supplied(["Supply"], ["pressure", "temp"], 1, 2, merge=["H1:I1"])
    assert {"supply_temperature", "ambient_temperature"} < supplied(
        ["Temp [C]"], ["inlet", "room"], 1, 2, merge=["H1:I1"]
    )
    assert "temperature" not in supplied(["Housing"], ["temperature [C]"], 60)
    with pytest.raises(InputError, match=r"may be “Supply temperature \[C\]”"):
        supplied(["Supply"], ["pressure [bar]", "temperature [C]"], 1, 40)


@both
@pytest.mark.parametrize(
    "block",
    [
        [["load [N]", "mu [%]", "n [rpm]", "eta [Pa s]"], [2000, 1, 1500, 0.03]],
        [["run", "speed", "load", "viscosity", "mu"], [None, "Hz", "N", "cP", "-"], ["B", 25, 2000, 30, 0.01]],
        [[None, "Hz", "N", "cP", "-"], ["B", 25, 2000, 30, 0.01]],
        [["run", "speed [rpm]", "p [MPa]", "viscosity [cP]", "torque [N m]"], ["B", 1500, 1, 30, 0.5]],
    ],
    ids=["another order", "two rows", "units alone", "other quantities"],
)
def test_a_second_header_holds_for_the_rows_below(saved, block):
    assert_runs(saved(RUN_HEADINGS, RUN, [], *block), 2)


def test_a_second_header_borrows_no_unit():
    with pytest.raises(InputError, match="row 3, “load”: has no unit"):
        read_runs(text(RUN_HEADINGS, RUN, "run,speed [rpm],load,viscosity [cP],mu", RUN))
    top = "run,speed,load,viscosity,mu"
    assert_runs(text(top, ",rpm,kN,cP,-", RUN, top, RUN), 2)


def test_a_note_beside_a_row_is_no_fault_but_a_split_number_is():
    assert_runs(text(RUN_HEADINGS, [*RUN, "oil changed"]))
    assert_runs(text(RUN_HEADINGS, [*RUN, 17], delimiter=";"))
    assert "decimal comma" in read_runs(text([*RUN_HEADINGS, "remark"], "A,1500,2,30,1,5,noisy")).faults[2]


@pytest.mark.parametrize(
    "lines",
    [
        ["n[rpm] F[kN] eta[cP] mu", "1500 2 30 0.01"],
        ["% n (rpm) load (kN) eta (mPa s) mu", "  1500 2 30 1.0e-02 # fine"],
        ["run    shaft speed   load   oil viscosity   friction coefficient",
         "       rpm           kN     cP              -",
         "Run A  1500          2      30              0,01"],
        ["time n load eta mu", "[-] [rpm] [kN] [cP] [-]", "2026-03-01 12:00:01 1500 2 30 0.01"],
        [*(f"Channel {n}: gain 2, offset 0.1; on" for n in range(300)), "n/rpm  F/kN  eta/cP  mu", "1500  2  30  .01"],
    ],
    ids=range(5),
)  # fmt: skip
def test_a_loggers_file(lines):
    assert_runs(text(*lines))


def test_a_gap_in_an_aligned_file_shifts_nothing():
    lines = ["n[rpm]  wear[um]  F[kN]  eta[cP]  mu    t[s]", "1500    3         2      30       0.01  1"]
    assert_runs(text(*lines, lines[1], "1500              2      30       0.01  2"), 3)
    assert "fewer cells" in read_runs(text(*lines, lines[1], "1500 2 30 0.01 2")).faults[4]


@both
def test_a_list_of_parameters(saved):
    rows = [["Diameter", 100, "mm"], ["Length", 4, "in"], ["Radial clearance", 100, "µm"], ["Speed", 3000, "rpm"]]
    (row,) = bearings(saved(["Parameter", "Value", "Unit"], *rows, ["Load", 31.5, "kN"], ["Viscosity", 30, "cP"]))
    assert (row.result.case.bearing.length, row.result.case.load) == near((0.1016, 31500))


def test_a_fault_in_a_transposed_table_says_where_it_is():
    rows = zip(BEARING_HEADINGS, BEARING, [*BEARING[:4], "fast", 1, 30], strict=True)
    assert bearings(text(*rows, delimiter=";"))[1].fault.startswith("column C, row “speed [rpm]”")


def test_a_summarys_word_elsewhere_in_a_row_is_only_a_word():
    rows = [[number, oil, *RUN[1:]] for number, oil in enumerate(["Shell", "Total", "Average", "Total Azolla"])]
    assert_runs(text(["run", "Supplier", *RUN_HEADINGS[1:]], *rows), 4)
    assert_runs(text(["Lubricant", *RUN_HEADINGS[1:]], *[["Total Azolla 46", *RUN[1:]]] * 300), 300)
    assert_runs(text(RUN_HEADINGS, [1, 2, 3, 4, 5], RUN, "End of test,3 samples"))


def test_a_worst_case_or_an_unfinished_bearing_is_not_set_aside():
    cases = [["Start", 300, 8], ["#A1", 1500, 40], ["Max", 300, 40]]
    rows = bearings(
        text(BEARING_HEADINGS, *([name, *BEARING[1:4], *duty, 30] for name, *duty in cases), "Mill,tbd,tbd")
    )
    assert [(row.name, bool(row.result)) for row in rows] == [("Start", 1), ("#A1", 1), ("Max", 1), ("Mill", 0)]


def test_theory_above_a_heading_is_no_measurement():
    assert_runs(text(",,,,Theory,Experiment", [*RUN_HEADINGS, "Torque [Nm]"], [*RUN[:4], 0.002, 0.5]))
