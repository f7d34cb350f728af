"""Damaged and outsized inputs get an answer or a refusal in words."""

import pytest

from benchmarks import fuzz
from calc import InputError
from oilwedge.files import case_file
from tests.oilwedge.tables import EFFECT, RUN, RUN_HEADINGS, read_runs, text
from tests.support import near


@pytest.mark.parametrize("reader", fuzz.READERS)
def test_damage_raises_nothing_but_a_refusal(reader):
    assert any([fuzz.attempt(reader, seed) for seed in range(50)])  # noqa: C419, as every seed is to be tried


def test_a_heading_of_spaces():
    assert read_runs(text(["run", f"speed{' ' * 100_000}[rpm]", *RUN_HEADINGS[2:]], RUN)).runs.effect == near([EFFECT])


@pytest.mark.parametrize("line", ["{}=1", "[{}]", "[[ {} ]]", "x = {{ y = 1, {} = 1 }}"])
@pytest.mark.parametrize("part", ["a", ' "a" ', "'.'"])
def test_a_deep_key_is_refused_before_it_is_parsed(line, part):
    with pytest.raises(InputError, match="more than 32 parts"):
        case_file.load(line.format(".".join([part] * 10_000)).encode())


def test_dots_in_a_name_or_a_comment_are_no_key():
    assert case_file.load(f'# {"a." * 99}\nname = "{"a." * 99}"'.encode()) == {"name": "a." * 99}


def test_an_xls_file_whose_sectors_form_a_circle():
    assert not fuzz.attempt("xls", 90)
