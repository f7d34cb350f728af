"""The calculation report: one HTML file with no script and no outside reference."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from html import escape
from importlib.resources import files

from calc import Check
from calc.data.errata import ERRATA
from calc.data.glossary import SOURCES
from calc.thrust import ThrustCheck
from calc.working import Step
from oilwedge import __version__
from oilwedge.display import (
    assumptions,
    check_views,
    detail_views,
    formulas,
    journal_drawing,
    machine_views,
    say,
    thrust_views,
    verdict,
)
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.field_drawing import field_section
from oilwedge.display.plots import as_rows
from oilwedge.display.problem_views import errata_table
from oilwedge.display.rendering import to_svg
from oilwedge.display.tables import Table, caption_html, figures_html
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.fields import Field
from oilwedge.inputs.thrust_cases import THRUST_FIELDS
from oilwedge.inputs.units import Units

STYLE = files(__package__).joinpath("style.css").read_text(encoding="utf-8")
_PRINT_STYLE = files(__package__).joinpath("print.css").read_text(encoding="utf-8")


def _charts(charts: list[Chart], units: Units) -> list[str]:
    pictures = to_svg([chart.filled(units).spec(as_rows) | {"width": 620, "height": 250} for chart in charts])
    if pictures is None:
        return [caption_html(say("report.no_chart"))]
    return [
        f"<figure>{picture}{chart.legend()}{caption_html(chart.caption)}</figure>"
        for chart, picture in zip(charts, pictures, strict=True)
    ]


def _step(step: Step) -> str:
    """Formulas are drawn as outlines, because MathML needs a mathematics font on the reader's machine."""
    from ziamath.zmath import Latex

    maths = Latex(" ".join(formulas.latex(step)), size=16).svg()
    plain = f"{step.symbol} = {step.expression} = {step.result:.4g} {step.unit}"
    words = f"<p><b>{escape(step.title)}</b> {escape(step.note)}</p>"
    return f'<div class="step">{words}<div role="img" aria-label="{escape(plain)}">{maths}</div></div>'


def _document(title: str, parts: list[str]) -> str:
    opening = [
        f"<h1>{escape(title)}</h1>",
        caption_html(f"Calculation report by Oil Wedge {__version__}, {date.today()}"),
    ]
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f"<title>{escape(title)}</title><style>{STYLE}{_PRINT_STYLE}</style></head><body>\n"
        + "\n".join([*opening, *parts])
        + "\n</body></html>\n"
    )


def _warnings(warnings: Sequence[str]) -> list[str]:
    return ["<h2>Warnings</h2>", *(f"<p>{escape(text)}</p>" for text in warnings or ["None."])]


def _inputs(fields: Mapping[str, Field], texts: Texts, units: Units) -> str:
    rows = [[field.label, texts[key]] for key, field in fields.items() if key in texts]
    return "<h2>Inputs</h2>" + Table("", ["Input", "As given"], rows).html(units)


def _sources(chosen: Iterable[Sequence[str]]) -> list[str]:
    return [f"<p>{escape(authors)}: <i>{escape(work)}</i>. {escape(use)}</p>" for authors, work, use in chosen]


def thrust_report(result: ThrustCheck, texts: Texts, units: Units) -> str:
    """Return the report on a checked thrust bearing, whose inputs were these texts."""
    chart = thrust_views.temperature_chart(result)
    parts = [
        f'<p class="verdict"><b>{escape(thrust_views.headline(result, units))}</b></p>',
        figures_html(thrust_views.figures(result), units),
        thrust_views.limit_table(result, units).html(units),
        *_warnings(result.warnings),
        _inputs(THRUST_FIELDS, texts, units),
        caption_html(thrust_views.assumed(result, texts, units)),
        "<h2>Results</h2>",
        thrust_views.detail_table(result).html(units),
        *(drawing.html() for drawing in thrust_views.drawings(result, units)),
        *(_charts([chart], units) if chart else []),
        "<h2>Sources and limits</h2>",
        caption_html(thrust_views.method(result)),
        *_sources(SOURCES[:1]),
    ]
    return _document(result.case.name or "Thrust bearing", parts)


def report(result: Check, texts: Texts, units: Units) -> str:
    """Return the report on a checked case, whose inputs were these texts."""
    has_shell = not result.case.bearing.bore.tilts  # the book's formulas are for one
    parts = [
        f'<p class="verdict"><b>{escape(verdict.headline(result, units, labels=True))}</b></p>',
        figures_html(check_views.figures(result), units),
        check_views.limit_table(result, units).html(units),
        check_views.end_table(result.ends, units, say("check.ends")).html(units) if result.ends else "",
        *_warnings([*result.warnings, *(verdict.model_doubts(result) if has_shell else ())]),
        _inputs(CASE_FIELDS, texts, units),
        assumptions.html(texts, units),
        "<h2>The models side by side</h2>",
        check_views.model_table(result).html(units),
        *(table.html(units) for table in detail_views.tables(result)),
    ]
    running, solution = result.running, result.models["reynolds"]
    if running and running.load:
        charts = []
        if (detail := solution.detail) and solution.min_film:
            plane = "Pressure in the plane of its peak" if running.bearing.misalignment else "Mid-plane pressure"
            profile = Chart(Axis("Angle from the load", "angle"), Axis(plane, "pressure", low=0))
            for angles, pressure in zip(detail.film.angles, detail.film.crest, strict=True):
                profile.line("Reynolds", angles, pressure * running.pressure_scale)
            parts.append(detail_views.coefficient_table(detail).html(units))
            parts.append(journal_drawing.section(detail, solution.min_film, units).html())
            charts.append(profile)
            if running.bearing.misalignment:
                parts.append(journal_drawing.along_shaft(detail, solution.min_film, units).html())
            if detail.field:
                parts.append(field_section(detail.field, units).html())
                charts.append(machine_views.lining_chart(detail.field))
        parts += _charts([*charts, check_views.film_against_speed(result, running)], units)
    if running and running.load and has_shell:
        parts += [
            "<h2>Formulas</h2>",
            caption_html(say("report.formulas")),
        ]
        parts += map(_step, check_views.add_friction(check_views.film_working(running), running).steps)
    parts += [
        "<h2>Sources and limits</h2>",
        check_views.range_table().html(units),
        caption_html(say("report.assumptions")),
        errata_table(ERRATA[key] for key in ("12", "13", "29")).html(units),
        *_sources((SOURCES[0], *SOURCES[3:])),
    ]
    return _document(result.case.name or "Journal bearing", parts)
