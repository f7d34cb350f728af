"""The pictures that follow a slider."""

import re

import pytest
from playwright.sync_api import expect

from calc.wedge import Wedge
from tests.support import near


def number(locator):
    return float(re.search(r"[\d.]+", locator.text_content())[0])


def test_the_bearing_follows_a_drag_without_the_server_and_is_solved_on_release(visit, address):
    visitor = visit(address)
    page, sent = visitor.page, []
    page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    page.reload()
    visitor.settle()
    film, slider = page.locator(".film"), page.get_by_role("slider", name="Load")
    slider.scroll_into_view_if_needed()
    page.wait_for_timeout(1000)
    box, films, before = slider.bounding_box(), [], len(sent)
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.mouse.down()
    for share in (0.55, 0.62, 0.7):
        page.mouse.move(box["x"] + box["width"] * share, box["y"] + box["height"] / 2)
        films.append(number(film))
    assert films[0] > films[1] > films[2]
    assert len(sent) == before
    expect(visitor.field("Load P [N]")).to_have_value("15000")
    page.mouse.up()
    expect(visitor.field("Load P [N]")).not_to_have_value("15000")
    page.wait_for_selector("[data-test-script-state=notRunning]")
    assert number(page.locator(".ow-figures b").first) == near(films[-1], 0.02)
    assert slider.get_attribute("aria-valuetext") == f"{visitor.field('Load P [N]').input_value()} N"


def test_keys_move_it_and_typing_still_does(visit, address):
    visitor = visit(address)
    slider = visitor.page.get_by_role("slider", name="Speed")
    for _ in range(5):
        slider.press("ArrowRight")
    expect(visitor.field("Speed n [rpm]")).to_have_value(re.compile(r"1[67]\d0"))
    expect(slider).to_be_focused()
    visitor.type("Speed n [rpm]", "600")
    expect(slider).to_have_attribute("aria-valuetext", "600 rpm")


@pytest.mark.long
def test_dragging_the_viscosity_of_a_graded_oil_can_be_undone(visit, address):
    visitor = visit(address + "/?grade=VG+32&supply_temperature=40+C")
    visitor.page.get_by_role("slider", name="Viscosity").press("ArrowRight")
    expect(visitor.field("Viscosity η [mPa·s]")).to_be_visible()
    visitor.click("Restore my inputs")
    expect(visitor.field("Grade")).to_have_value("VG 32")


def test_the_plate_in_the_browser_is_the_plate_of_calc(visit, address):
    visitor = visit(address + "/wedge")
    tilt, peak = visitor.page.get_by_role("slider", name="Tilt"), visitor.page.locator(".peak")
    tilt.press("End")
    assert number(peak) * 1e6 == near(Wedge(0.1, 5e-5, 5, 5, 0.02).peak_pressure, 0.005)
    tilt.press("Home")
    expect(peak).to_contain_text("carries nothing")
    expect(visitor.page.get_by_role("textbox", name="Tilt")).to_have_value("1")


@pytest.mark.long
def test_speed_and_load_are_in_view_on_a_small_projector(visit, address):
    for page in ("", "heat", "solve?solve.for=viscosity"):
        visitor = visit(f"{address}/{page}")
        visitor.page.set_viewport_size({"width": 1280, "height": 720})
        for label in ("Speed n [rpm]", "Load P [N]"):
            expect(visitor.field(label)).to_be_in_viewport(ratio=1)
