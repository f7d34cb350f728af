"""The real app, used as a visitor would use it."""

import re
import tomllib

import pytest
from playwright.sync_api import expect

from oilwedge.course import HOME, PAGES
from tests.support import DATA, EXAMPLES

WITHOUT_PICTURES = {"problems", "practice", "machines", "batch", "save", "glossary", "sources"}


def test_a_deep_link_to_a_cold_server(cold_address, visit):
    visitor = visit(cold_address + (DATA / "format-1-link.txt").read_text().strip())
    expect(visitor.main.locator("h1")).to_have_text("Operating limits")
    expect(visitor.field("Length l [in]")).to_have_value("3")
    visitor.sees("145 psi")  # 10 bar
    visitor.sees("Pinned")
    expect(visitor.page.get_by_test_id("stTopNavSection").first).to_have_text("Start")
    expect(visitor.main.locator("h1")).to_have_css("font-size", "28.8px")  # the theme's 1.8rem


def test_a_bearing_survives_a_page_switch_a_unit_switch_and_a_reload(visit, address):
    visitor = visit(address)
    visitor.type("Radial clearance c [mm]", "0,05")
    visitor.sees("0.477")  # So = 1.5 MPa × 0.001²/(0.02 Pa·s × 157.1/s)
    visitor.go("Journal bearings", "Heat")
    expect(visitor.field("Radial clearance c [mm]")).to_have_value("0,05")
    expect(visitor.field("Diameter d [mm]")).to_have_value("100")
    visitor.click("US")
    expect(visitor.field("Radial clearance c [mil]")).to_have_value("1.9685")
    visitor.page.wait_for_url(re.compile("units=us"))
    visitor.page.reload()
    expect(visitor.field("Radial clearance c [mil]")).to_have_value("1.9685")
    visitor.click("SI")
    visitor.go("Start", "Check a bearing")
    expect(visitor.field("Radial clearance c [mm]")).to_have_value("0.05")
    visitor.sees("0.477")


def test_a_bad_link_is_reported_and_not_replaced(visit, address):
    visitor = visit(address + "/?speed=**fast**&bore=oval&colour=red")
    for words in ("**fast** is not a number", "oval is not one of", "colour = red was not used"):
        visitor.sees(words)
    expect(visitor.field("Speed n [rpm]")).to_have_value("**fast**")
    expect(visitor.main.locator(".ow-figures")).to_have_count(0)


def test_a_hover_reads_every_model_and_a_click_picks_one_out(visit, address):
    visitor = visit(address + "/friction")
    chart = visitor.main.locator("svg.marks").first
    lines = chart.locator(".mark-line path")
    expect(lines.first).to_be_attached()
    chart.hover(position={"x": 400, "y": 150})
    expect(visitor.page.locator("#vg-tooltip-element")).to_contain_text(re.compile("Schiebel: .*Reynolds: ", re.DOTALL))
    chart.click(position={"x": 400, "y": 150})
    expect(lines.and_(chart.locator('[opacity="1"]'))).to_have_count(1)


@pytest.mark.long
@pytest.mark.parametrize("page", PAGES)
def test_every_page_draws(visit, address, page):
    wide = list(PAGES).index(page) % 2 == 0
    options = {} if wide else {"viewport": {"width": 390, "height": 800}, "color_scheme": "dark"}
    visitor = visit(f"{address}/{'' if page == HOME else page}", **options)
    expect(visitor.main.locator("h1")).to_have_text(PAGES[page].title)
    if page not in WITHOUT_PICTURES:
        expect(visitor.main.locator("svg.marks, .ow-drawing svg").locator("visible=true").first).to_be_visible()
    for chart in visitor.main.get_by_test_id("stVegaLiteChart").all():
        expect(chart.locator(".role-mark path").first).to_be_attached()
    assert visitor.main.evaluate("main => main.scrollWidth <= main.clientWidth")


def test_the_start_up_plays_in_the_browser(visit, address):
    visitor = visit(address + "/start_up")
    visitor.sees("oil carries 0 %")
    resting = visitor.main.locator("g.journal").get_attribute("transform")
    visitor.click("Play")
    visitor.sees("1500 rpm · film 31.5 µm")
    assert visitor.main.locator("g.journal").get_attribute("transform") != resting


def test_a_worked_problem_loads_into_its_page(visit, address):
    visitor = visit(address + "/problems?problems.key=10")
    visitor.click("Load it into “Mixed friction”")
    visitor.sees("16.7 rpm")
    expect(visitor.field("Diameter d [mm]")).to_have_value("70")


def test_a_case_opens_saves_and_reports(visit, address):
    visitor = visit(address + "/save")
    visitor.upload("pump.toml", (EXAMPLES / "pump.toml").read_bytes())
    expect(visitor.field("Speed n [rpm]")).to_have_value("2950")
    visitor.field("Speed n [rpm]").fill("1000")  # no Enter
    visitor.click("Save as a text file (TOML)")
    expected = tomllib.loads((EXAMPLES / "pump.toml").read_text().replace("2950", "1000"))
    assert tomllib.loads(visitor.download("↓ Download").decode()) == expected
    visitor.page.keyboard.press("Escape")
    visitor.click("Make the calculation report")
    assert b"<h1>Feed pump, drive end</h1>" in visitor.download("↓ Download")


def test_a_batch_stays_text_and_stays_private(visit, address):
    table = (EXAMPLES / "bearings.csv").read_text().replace("Fan", "<b>x</b> **x**").replace("3000", "fast")
    visitor = visit(address + "/batch?batch.source=upload")
    visitor.upload("plant.csv", table.encode("utf-16"))
    visitor.sees("<b>x</b> **x**")
    expect(visitor.main.locator("tbody tr").first).to_contain_text("“fast” is not a number")
    assert visitor.download("↓ All as XLSX").startswith(b"PK")
    other = visit(visitor.page.url)
    other.sees("Give a table")


def test_runs_with_temperatures_ask_for_an_oil_and_survive_a_page_switch(visit, address):
    table = "Prędkość [obr/min];Obciążenie [kN];Temperatura [°C];Moment tarcia [Nm]\n"
    table += "1000;30;40,5;30\n2000;30;50;41\n3000;30;60;48\n"
    visitor = visit(address + "/compare?compare.source=upload")
    visitor.upload("próby.csv", table.encode("cp1250"))
    visitor.sees("by grade or by points")
    visitor.click("Grade")
    visitor.sees("3 of 3")
    visitor.go("Reference", "Glossary")
    visitor.go("Your data", "Compare measurements")
    visitor.sees("Still using próby.csv")
    visitor.sees("3 of 3")


@pytest.mark.long
def test_a_long_batch_goes_on_when_the_units_are_switched(visit, address):
    heading, row = (EXAMPLES / "bearings.csv").read_text().splitlines()[:2]
    visitor = visit(address + "/batch?batch.source=upload")
    visitor.upload("plant.csv", "\n".join([heading, *[row] * 1500]).encode())
    expect(visitor.main).to_contain_text(re.compile(r"Checking bearing [3-9]\d\d of"), timeout=60_000)
    visitor.click("US")
    seen = []
    while "Failing or unread" not in (shown := visitor.main.inner_text()) and len(seen) < 2000:
        seen += re.findall(r"Checking bearing (\d+)", shown) or ["1500"]
        visitor.page.wait_for_timeout(50)
    assert min(map(int, seen), default=1500) >= 300
    visitor.sees("0 of 1500")


@pytest.mark.long
def test_another_worksheet_is_named_and_can_be_chosen(visit, address):
    visitor = visit(address + "/batch?batch.source=upload")
    visitor.upload("halls.xlsx", (DATA / "sheets" / "bearings-two-sheets.xlsx").read_bytes())
    visitor.sees("holds a table too")
    visitor.page.get_by_role("combobox", name="Worksheet").click()
    visitor.page.get_by_role("option", name="Hall B").click()
    visitor.sees("Overloaded idler")
