"""The docs say what is so."""

import pkgutil
import re
import tomllib

import calc
from oilwedge.course import HOME, PAGES
from oilwedge.display.errata_page import errata_page
from oilwedge.files import case_file
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import read_case
from tests.support import ROOT


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_every_equation_is_listed_and_every_function_exists():
    page = read("docs/equations.md")
    listed = re.findall(r"\((\d+)\)", " ".join(re.findall(r"(?m)^\| (\(.*?) \|", page)))
    assert sorted(map(int, listed)) == list(range(1, 70))
    for name in re.findall(r"`([\w.]+)`", page):
        assert name == "calc" or pkgutil.resolve_name(f"calc.{name}")


def test_the_errata_page_is_the_apps_data():
    assert read("docs/errata.md") == errata_page() + "\n"


def test_the_readme_example_runs(capsys):
    """It is Raimondi and Boyd's l/d = 1 and S = 0.121, for which the film is 0.4 of the clearance."""
    exec(re.search(r"```python\n(.*?)```", read("README.md"), re.DOTALL)[1])
    assert capsys.readouterr().out == "40 µm\n"


def test_the_public_interface_is_listed():
    page = read("docs/files.md")
    assert all(f"`{name}`" in page for name in (*calc.__all__, *CASE_FIELDS.keys() - {"name"}, *PAGES.keys() - {HOME}))
    assert (
        read_case(case_file.load(re.search(r"```toml\n(.*?)```", page, re.DOTALL)[1].encode())).bearing.fit == "H7/e8"
    )


def test_links_between_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\(([^)#]+)", read(page)):
            assert (page.parent / target).exists(), (page, target)


def test_every_dependency_is_pinned_for_deployment():
    needed = {re.match(r"[\w-]+", each)[0] for each in tomllib.loads(read("pyproject.toml"))["project"]["dependencies"]}
    assert set(re.findall(r"(?m)^([\w-]+)==", read("requirements.txt"))) == needed


def test_the_film_solver_knows_neither_the_case_nor_the_chapters():
    for module in (ROOT / "calc" / "reynolds").glob("*.py"):
        imported = set(re.findall(r"(?m)^\s*(?:import|from) calc\b\.?(\w*)", read(module)))
        assert imported <= {"constants", "errors", "reynolds"}, module


def test_the_map_of_calc_names_every_module():
    for module in pkgutil.iter_modules(calc.__path__):
        assert re.search(rf"\b{module.name}\b", calc.__doc__), module.name


def test_calc_knows_nothing_of_the_interface():
    for module in (ROOT / "calc").rglob("*.py"):
        assert not re.search(r"(?m)^\s*(import|from) (streamlit|altair|oilwedge|pages)\b", read(module))
