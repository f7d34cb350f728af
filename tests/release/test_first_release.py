"""What commit 880819c gave for some files, tables, links and a script. Later releases may only add to it.

`pins.json` is that commit's own output, and is never made again. Wording is not pinned.
"""

import inspect
import json
import pkgutil
import re
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest

from oilwedge.cli import main
from oilwedge.inputs import links
from tests.app.harness import opened
from tests.release import script
from tests.support import ROOT

PINS = json.loads((Path(__file__).parent / "pins.json").read_text(encoding="utf-8"))
# A corrected result. The release took the heat made at the stated 55 °C, and the heat shed at 70 °C.
del PINS["commands"]["check tests/release/files/overloaded.toml"]["limits"]["heat"]["margin"]


def assert_kept(found, pinned, place=""):
    if isinstance(pinned, dict):
        for key, value in pinned.items():
            assert_kept(found[key], value, f"{place}.{key}")
    elif isinstance(pinned, list):
        assert len(found) == len(pinned), place
        for index, value in enumerate(pinned):
            assert_kept(found[index], value, f"{place}[{index}]")
    elif isinstance(pinned, float):
        assert found == pytest.approx(pinned, rel=2e-4, abs=0), place
    else:
        assert found == pinned, place


@pytest.mark.parametrize("command", PINS["commands"])
def test_a_command_gives_what_it_gave(command, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert main([*command.split(), "--json"]) == 0
    assert_kept(json.loads(capsys.readouterr().out), PINS["commands"][command])


@pytest.mark.parametrize("link", PINS["links"], ids=lambda link: link[:40])
def test_a_link_shows_the_figures_that_it_showed(link):
    address = urlsplit(link)
    texts, faults = links.from_link(parse_qs(address.query))
    app = opened(address.path.strip("/") or "check", lambda _: texts)
    shown = re.findall(r"<(?:b|td[^>]*)>(.*?)</", "".join(element.proto.body for element in app.get("html")))
    assert not faults
    assert set(PINS["links"][link]) <= set(shown)


def test_a_script_gives_what_it_gave():
    assert_kept(script.results(), PINS["script"])


def test_every_function_and_class_of_calc_still_takes_its_arguments():
    for name, pinned in PINS["arguments"].items():
        arguments = list(inspect.signature(pkgutil.resolve_name(name)).parameters.values())
        assert [each.name for each in arguments[: len(pinned)]] == pinned, name
        assert all(each.default is not each.empty for each in arguments[len(pinned) :]), name
