"""One reader for every way of saving a table."""

import io
import math
import random
import zipfile

import openpyxl
import pytest

from calc import Bearing, InputError, Oil
from oilwedge.files import runs
from oilwedge.files.batch import open_batch
from tests.support import near

RIG = runs.Rig(Bearing(0.05, 0.04, 3e-5), Oil.iso_vg(32), 870, 5e-6)
HEADINGS = [
    ["run", "speed", "load", "viscosity", "friction coefficient"],
    ["Próba", "Prędkość obrotowa", "Obciążenie", "Lepkość", "Współczynnik tarcia"],
    ["Versuch", "Drehzahl n", "Belastung F", "Viskosität", "Reibungszahl"],
]
UNITS = ["", "1/min", "N", "mPa·s", ""]
NUMBERS = [(1500, 2000, 28.5, 0.0125), (750, 12500.5, 30, 0.004)]
EFFECTS = [viscosity / 1000 * speed * math.pi / 30 * 0.002 / load for speed, load, viscosity, _ in NUMBERS]
PLAIN = "speed [rpm],load [N],viscosity [cP],mu\n"


def read(data, decimal=None):
    sheet = runs.open_runs(data.encode() if isinstance(data, str) else data)
    return runs.read_runs(sheet, runs.guess_columns(sheet), RIG, decimal)


def saved(rng):
    """The same two runs, in one of very many dialects, and the name that the first should have."""
    names, comma = rng.choice(HEADINGS), rng.random() < 0.5
    polish, delimiter = names is HEADINGS[1], rng.choice(",;\t")
    name = "Łożysko świeże" if polish else "Größe µ"
    style, group = rng.choice(["{} [{}]", "{} ({})", "row"]), rng.choice(["", " ", "\xa0", "." if comma else ","])
    case = rng.choice([str, str.upper, str.lower])
    rows = (
        [names, UNITS]
        if style == "row"
        else [[style.format(n, u) if u else n for n, u in zip(names, UNITS, strict=True)]]
    )
    rows[0] = [case(cell) for cell in rows[0]]
    for label, numbers in zip((name, "B"), NUMBERS, strict=True):
        rows += [[label, *(f"{n:_}".replace(".", "," if comma else ".").replace("_", group) for n in numbers)]]
        rows += [rng.choice([[], [""] * 5])] * rng.randint(0, 1)
    if rng.random() < 0.3:
        rows = [[*row, "remark" if index == 0 else ""] if row else row for index, row in enumerate(rows)]
    pad = rng.choice(["", " "])
    lines = [delimiter.join(f'"{c}"' if delimiter in c else pad + c + pad for c in row) for row in rows]
    if rng.random() < 0.3:
        lines = ["Rig 3, March; speed tests", "", *lines]
    if rng.random() < 0.3:
        lines = [f"sep={delimiter}", *lines]
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250" if polish else "cp1252"])
    return rng.choice(["\n", "\r\n", "\r"]).join(lines).encode(encoding), name


def test_every_dialect_gives_the_same_runs():
    rng = random.Random(9)
    for _ in range(150):
        data, name = saved(rng)
        found = read(data)
        assert (found.faults, found.runs.names) == ({}, (name, "B")), data
        assert [*found.runs.effect, *found.runs.measured] == near([*EFFECTS, 0.0125, 0.004], 1e-9), data


def test_a_workbook_with_numbers_and_text():
    book = openpyxl.Workbook()
    book.active.append(["notes"])
    sheet = book.create_sheet()
    for row in (["Title"], [], ["speed [rpm]", "load [kN]", "viscosity [cP]", "mu"], [1500, 1.125, "28,5", 0.0125]):
        sheet.append(row)
    book.save(data := io.BytesIO())
    assert read(data.getvalue()).runs.effect == near([EFFECTS[0] * 2000 / 1125])


def test_torque_power_pressure_and_temperature():
    found = read("n [rpm];p [MPa];t [°C];M [N·m];friction [W]\n1500;1;40;0,5;\n1500;1;40;;78,54\n")
    assert found.runs.measured == near([0.01, 0.01])
    assert found.runs.effect == near([32e-6 * 870 * 50 * math.pi / 1e6] * 2)


def test_what_is_ambiguous_is_asked():
    table = "speed [rpm];load [N];viscosity [cP];mu [%]\n1,500;2000;30;1\n"
    assert read(table).faults == {2: "row 2, column “speed [rpm]”: “1,500” is ambiguous: write 1500 or 1,5"}
    assert read(table, ".").runs.effect == near(read(table, ",").runs.effect * 1000)
    assert "ambiguous" in read(table.replace("1,5", "1.5")).faults[2]
    with pytest.raises(InputError, match="column 2, “load”: needs a unit"):
        read("speed [rpm],load,viscosity [cP],mu\n1,2,3,0.1\n")
    with pytest.raises(InputError, match="both seem"):
        read("speed [rpm],n [rpm],load [N],viscosity [cP],mu\n1,1,2,3,0.1\n")
    with pytest.raises(InputError, match=r"column 2.*radial_clearance or diametral_clearance"):
        open_batch(b"diameter [mm],clearance [mm],length [mm]\n1,2,3\n")


def test_no_row_is_dropped_in_silence():
    assert runs.open_runs(f"{PLAIN}1500,2000,30,0.01\nmean,,,\n".encode()).rows_left == {3: "a summary, “mean”"}
    found = read(PLAIN + "1500,2000,30,0.01\n1500,,30,0.01\n1500,2000,30,0,01\nmean,,,\n0,2000,30,0.01\n1500,2000\n")
    assert found.rows == [2]
    assert list(found.faults) == [3, 4, 6, 7]
    assert "decimal comma" in found.faults[4]
    with pytest.raises(InputError, match="quotation mark"):
        read(PLAIN + '1500,2000,30,"0.01\n1500,2000,30,0.01\n')


def zipped(size):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(size))
    return data.getvalue()


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: b"", "is empty"),
        (lambda: PLAIN, "no rows"),
        (lambda: bytes(21 * 2**20), "20 MB"),
        (lambda: PLAIN + "1,1,1,1\n" * 100_001, "100,000 rows"),
        (lambda: zipped(101 * 2**20), "unpacks"),
        (lambda: zipped(10), "not a readable XLSX"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + b"x" * 99, "not a text"),
        (lambda: "a,b\n1,2\n", "recognised as the speed"),
        (lambda: PLAIN + "x" * 200_000, "too long"),
    ],
)
def test_refusals(make, words):
    with pytest.raises(InputError, match=words):
        read(make())


def test_too_many_bearings():
    with pytest.raises(InputError, match="5,000 rows"):
        open_batch(b"diameter [mm],length [mm]\n" + b"1,1\n" * 5001)


def test_a_row_of_units_may_repeat_the_headings_but_not_contradict_them():
    assert read(PLAIN + "rpm,N,cP,-\n1500,2000,28.5,0.01\n").runs.effect == near(EFFECTS[:1])
    with pytest.raises(InputError, match="another unit, “kN”"):
        read(PLAIN + "rpm,kN,cP,-\n1500,2000,28.5,0.01\n")


def test_a_borrowed_decimal_mark_must_suit_the_columns_own_numbers():
    table = "speed [rpm];load [kN];viscosity [cP];mu\n600;2;30;0,01\n1,200;1,125;30;0,01\n"
    assert "“1,200” is ambiguous" in read(table).faults[3]
    assert read(table.replace("1,200", "1200")).runs.effect[1] == near(0.03 * 40 * math.pi * 0.002 / 1125)
