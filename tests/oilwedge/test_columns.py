"""Never the wrong column."""

import io
import math

import openpyxl
import pytest

from calc import Bearing, Bore, Case, InputError, Oil, check
from calc.measurements import UnloadedRun
from oilwedge.display import batch_views
from oilwedge.files import runs
from oilwedge.files.batch import BEARINGS, open_batch
from oilwedge.files.columns import ColumnQuestion
from oilwedge.inputs.units import Units
from tests.oilwedge.tables import BEARING, BEARING_HEADINGS, EFFECT, RIG, bearings, read_runs, text
from tests.support import near

RUN_COLUMNS = {
    "speed": ["N (RPM)", "Spindle speed [1/min]", "ω [rad/s]", "Drehzahl n in 1/min", "n_rpm"],
    "sliding_speed": ["Sliding speed [m/s]", "v [mm/s]", "Speed (m/s)", "Prędkość poślizgu [m/s]"],
    "load": ["Normal force F_N [N]", "Fz, N", "Fₙ [N]", "W [kgf]", "Normalkraft [N]", "Force Fn [N]", "NormalLoad_N"],
    "viscosity": ["Kin. viscosity [cSt]", "ν [mm²/s]", "µ [Pa·s]", "Lepkość kinematyczna [cSt]"],
    "temperature": ["Tₒᵢₗ [°C]", "ϑ [°C]", "Oil temp. (°F)", "Temperature of the oil / °C", "Öltemperatur [°C]"],
    "coefficient": ["COF", "µ [-]", "f", "Coeff. of friction", "Wsp. tarcia", "Friction coefficient μ"],
    "torque": ["Mt [Nm]", "M_R [N·mm]", "T [Nm]", "Frictional torque (mNm)"],
    "friction_force": ["Ff [N]", "F_t [N]", "Friction [N]", "Reibkraft [N]", "Siła tarcia [N]", "Fx [N]"],
    None: [
        *("ΔT [K]", "∆T [°C]", "dT [K]", "Temperature ΔT [K]", "T₂ [°C]", "T_in [°C]", "Temperature (max)", "Δp [bar]"),
        *("Temperature T_a [°C]", "Δn [rpm]", "σ μ", "μ ± ", "μ×10³", "mu x 1000", "p·v [MPa m/s]", "Force F_R [N]"),
        *("Oil pressure [bar]", "t [s]", "n/n0", "Axial load [N]", "Температура T [°C]", "load sd [N]", "μ_s"),
    ],
}
BEARING_COLUMNS = {
    "supply_temperature": ["Oil inlet temp [°C]", "T_in [°C]", "Temp (inlet, °C)", "Temperatura zasilania [°C]"],
    "allowed_pressure": ["Allowable pressure [MPa]", "p_zul [N/mm2]", "Nacisk dopuszczalny [MPa]"],
    "supply_pressure": ["Oil pressure [bar]", "Feed pressure [psig]"],
    "pressure": ["Load [MPa]"],
    "diameter": ["Ø [mm]", "Shaft dia. [in]"],
    "journal_roughness": ["Journal roughness Ra [µm]"],
    None: ["l/d", "Δd [mm]", "Oil [°C]", "Bearing temperature [°C]", "Max pressure [MPa]"],
}


def pairs(table):
    return [(heading, role) for role, headings in table.items() for heading in headings]


@pytest.mark.parametrize(("heading", "role"), pairs(RUN_COLUMNS))
def test_what_labs_write(heading, role):
    found = runs.guess_column(heading)
    assert found.role == role or (role is None and not runs.RUNS.vocabulary.fits(found.role, found.unit))


@pytest.mark.parametrize(("heading", "role"), pairs(BEARING_COLUMNS))
def test_what_engineers_write(heading, role):
    assert BEARINGS.vocabulary.key(heading) == role


def test_a_tribometers_quantities():
    sliding, kinematic = 50 * math.pi * 0.025, 30 / 0.87
    found = read_runs(text("v [m/s],Fn [N],Ff [N],ν [cSt]", [sliding, 2000, 20, kinematic]))
    assert [*found.runs.effect, *found.runs.measured] == near([EFFECT, 0.01])
    assert "journal's surface" in found.columns[2].remark
    assert "870 kg/m³" in found.columns[3].remark


@pytest.mark.parametrize(
    ("headings", "words"),
    [
        ("F [N],Cell 2 [N],eta [cP]", r"“Cell 2 \[N\]”: may be the load, and so may “F \[N\]”"),
        ("p [bar],Fr [kN],eta [cP]", "may be the load"),
        ("load [N],T [C],T_bush [C]", "may be the temperature"),
        ("load [N],T_in [C],T_out [C]", r"is it “T_in \[C\]”, “T_out \[C\]”\?"),
        ("load [N],Temperature 1 [C],Temperature 2 [C]", "both seem"),
        ("load [N],Temperature (max),x", "is not a known unit"),
    ],
)
def test_a_weak_match_waits_for_an_answer(headings, words):
    with pytest.raises(InputError, match=words):
        read_runs(text(f"n [rpm],mu,{headings}", "1500,0.01,20,30 C,40"))


def test_an_answer_settles_it():
    sheet = runs.open_runs(text("n [rpm],mu,F [N],Cell 2 [N],eta [cP]", "1500,0.01,2000,4000,30"))
    for column, effect in ((runs.Column(None, ""), EFFECT), (runs.Column("load", "N"), EFFECT / 2)):
        assert runs.read_runs(sheet, runs.guess_columns(sheet, {3: column}), RIG).runs.effect == near([effect])


def test_a_pressure_beside_the_load_fills_no_gap_in_it():
    found = read_runs(text("n [rpm],mu,load [N],pressure [bar],eta [cP]", "1500,0.01,2000,2,30", "1500,0.01,,2,30"))
    assert (found.runs.effect, list(found.faults)) == (near([EFFECT]), [3])


def test_a_run_without_a_load_keeps_its_torque(command, tmp_path):
    (rig := tmp_path / "rig.toml").write_text('[bearing]\ndiameter="100 mm"\nlength="80 mm"\nradial_clearance="50 um"')
    (table := tmp_path / "runs.csv").write_bytes(text("n [rpm],load [N],eta [cP],mu,M [Nm]", "600,0,50,#DIV/0!,4"))
    status, result, _ = command("compare", table, "--case", rig, "--json")
    assert (status, result["rows"][0]["torque_n_m"]) == (0, 4)
    assert result["rows"][0]["petroff_torque_n_m"] == near(3.95)  # Juvinall 13-2
    assert "3.948" in command("compare", table, "--case", rig)[1]
    assert "give its friction torque" in read_runs(text("n [rpm],load [N],eta [cP],mu", "600,0,50,0.1")).faults[2]


@pytest.mark.parametrize("bore", [Bore.of("two-groove"), Bore.of("lemon", preload=0.5)])
def test_petroff_over_pads_is_the_centred_film(bore):
    bearing = Bearing(0.1, 0.08, 5e-5, bore)
    solved = check(Case(bearing, 100, 0, Oil.fixed(0.05))).friction_torque()
    assert UnloadedRun("", 100, 0.05, 1).petroff_torque(bearing) == near(solved, 0.05 if bore.preload else 0.001)


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize("system", ["si", "us"])
def test_an_export_opens_again_with_the_same_results(form, system):
    rows = [
        [*BEARING_HEADINGS, "Oil", "Oil inlet temp [°F]", "Shell roughness", "x"],
        [*BEARING[:5], "31,123456789", 30],
        ["=A1", "100 ±0,01", "3,1250 in", "40-60", 3000, "1,5", None, "VG 32", 100, "Ra 0,4"],
        ["Unclear", *BEARING[1:4], "1.500", 2, 30],
        ["Bad", *BEARING[1:4], "1.0", "heavy", 30],
    ]
    batch = open_batch(text(*rows[:4], [*rows[4][:4], "1,0", *rows[4][5:]], rows[4], delimiter=";"))
    lines = [batch_views.line(outcome) for outcome in batch.outcomes()]
    saved = getattr(batch_views.export(batch, lines, Units(system)), form)(Units(system))
    again = bearings(saved)
    assert [row.texts for row in again[:2]] == [each.inputs.texts for each in lines[:2]]
    assert [bool(row.result) for row in again] == [True, True, False, False, False]
    assert "heavy" in again[3].fault
    if form == "xlsx":
        assert openpyxl.load_workbook(io.BytesIO(saved)).active["B3"].data_type == "s"


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("load [N],µ [‰]", "2000,10"),
        ("load [N],mu [10^-3]", "2000,10"),
        ("load [N],mu\n,,,%", "2000,1"),
        ("load [N],Torque [Nm],Friction torque M0 [Nm],x", "2000,0.5,0.02"),
        ("load [N],Friction coefficient exp.,Friction coefficient th.", "2000,0.01,0.004"),
        ("load [N],Friction torque [N m],Coefficient K", "2000,0.5,1.1"),
        ("load [N],Power [W],Bearing friction torque [Nm]", "2000,250,0.5"),
        ("load [N],Power [W],Friction force [N]", "2000,250,20"),
        ("Force [N],Mean pressure [MPa],mu", "2.1,1,0.01"),
        ("Total load [N],μ (Petroff),μ,η [%]", "2000,0.2,0.01,97"),
        ("F [N],Load Fa [N],mu", "2000,50,0.01"),
    ],
)
def test_a_neighbour_never_passes_for_the_measurement(headings, cells):
    try:
        found = read_runs(text(f"n [rpm],viscosity [cP],{headings}", f"1500,30,{cells}"))
    except ColumnQuestion:
        assert "M0" in headings or "Fa" in headings
    else:
        assert [*found.runs.effect, *found.runs.measured] == near([EFFECT, 0.01])


@pytest.mark.parametrize(
    "header",
    [
        ["", "Oil temp [°C] (inlet),x"],
        ["", "Öltemperatur in °C (Zulauf),x"],
        ["Na wejściu,", "Temperatura oleju [°C],x"],
        ["Oil temperature [°C],Oil temperature [°C]", "in,out"],
    ],
)
def test_the_oil_coming_in(header):
    rows = "," * 7 + header[0], ",".join([*BEARING_HEADINGS[:6], "oil", header[1]])
    assert bearings(text(*rows, [*BEARING[:6], "VG 32", 40, 55]))[0].result.case.supply_temperature == 40


def test_in_beside_out_is_no_preposition():
    with pytest.raises(ColumnQuestion, match="the oil coming in"):
        bearings(text([*BEARING_HEADINGS, "Oil temp in °C", "Oil temp out °C"], [*BEARING, 40, 55]))
