"""The command line on a poor console, a full disk and a small machine."""

import os
import subprocess
import sys

import pytest

from oilwedge.console import spelt_out
from oilwedge.display import rendering
from tests.support import ROOT

COMPARE = ("compare", "examples/runs.csv", "--case", "examples/rig.toml")


def run(*arguments, shell="", encoding="utf-8"):
    command = [sys.executable, "-m", "oilwedge", *map(str, arguments)]
    command = ["sh", "-c", shell, "sh", *command] if shell else command
    done = subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": encoding})
    return done.returncode, done.stdout.decode(encoding), done.stderr.decode(encoding)


def test_a_windows_code_page_loses_nothing():
    status, out, _ = run(*COMPARE, encoding="cp1252")
    assert status == 0
    assert "1.268e-6" in out
    assert "Measured mu" in out
    assert not set(out) & set("?\\")


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp852", "cp1250", "cp1252"])
@pytest.mark.parametrize(
    "arguments", [("check", ROOT / "examples/pump.toml"), ("problems",)], ids=["check", "problems"]
)
def test_every_sign_that_we_print_has_a_spelling(command, arguments, encoding):
    out = command(*arguments)[1]
    plain = spelt_out(out, encoding)
    assert plain.encode(encoding)
    assert "\\" not in plain
    assert plain.count("?") == out.count("?")


def test_spellings():
    assert (
        spelt_out("5 µm  ψ = 2 ‰, 3 cm², Δt₀, Łódź 轴", "ascii")
        == r"5 um  psi = 2 per mille, 3 cm^2, Deltat0, Lodz \u8f74"
    )


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize("shell", ['"$@" > /dev/full', '"$@" >&-'])
def test_output_that_cannot_be_written_gets_one_line(shell):
    status, _, error = run(*COMPARE, shell=shell)
    assert (status, len(error.splitlines())) == (1, 1)
    assert "cannot be written" in error


def test_a_report_survives_its_chart_renderer(command, tmp_path, monkeypatch):
    (aborting := tmp_path / "aborts.py").write_text("import os; os._exit(134)")
    monkeypatch.setattr(rendering, "__file__", str(aborting))
    assert command("check", ROOT / "examples/pump.toml", "--report", tmp_path / "r.html")[0] == 0
    assert "The charts are missing" in (tmp_path / "r.html").read_text(encoding="utf-8")
