"""The calculation report: one HTML file with no script and no outside reference."""

from html import escape
from importlib.resources import files

import numpy as np

from calc import Check
from calc.data.errata import ERRATA
from calc.data.glossary import SOURCES
from calc.working import Step
from oilwedge import __version__
from oilwedge.display import assumptions, check_views, detail_views, formulas, journal_drawing, say, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.plots import as_rows
from oilwedge.display.problem_views import errata_table
from oilwedge.display.rendering import to_svg
from oilwedge.display.tables import Table, caption_html, figures_html
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import Texts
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


def report(result: Check, texts: Texts, units: Units) -> str:
    """Return the report on a checked case, whose inputs were these texts."""
    title = escape(result.case.name or "Journal bearing")
    inputs = Table("", ["Input", "As given"], [[f.label, texts[key]] for key, f in CASE_FIELDS.items() if key in texts])
    parts = [
        f"<h1>{title}</h1>",
        caption_html(f"Calculation report by Oil Wedge {__version__}"),
        f'<p class="verdict"><b>{escape(verdict.headline(result, units))}</b></p>',
        figures_html(check_views.figures(result), units),
        check_views.limit_table(result, units).html(units),
        check_views.end_table(result.ends, units, say("check.ends")).html(units) if result.ends else "",
        "<h2>Warnings</h2>",
        *(f"<p>{escape(text)}</p>" for text in [*result.warnings, *verdict.model_doubts(result)] or ["None."]),
        "<h2>Inputs</h2>",
        inputs.html(units),
        assumptions.html(texts, units),
        "<h2>The models side by side</h2>",
        check_views.model_table(result).html(units),
        *(table.html(units) for table in detail_views.tables(result)),
    ]
    running, solution = result.running, result.models["reynolds"]
    if running and running.load:
        charts = []
        if (detail := solution.detail) and solution.min_film:
            profile = Chart(Axis("Angle from the load", "angle"), Axis("Mid-plane pressure", "pressure", low=0))
            for angles, pressure in zip(detail.film.angles, detail.film.pressure, strict=True):
                profile.line("Reynolds", angles, np.array(pressure[:, 0]) * running.pressure_scale)
            parts.append(journal_drawing.section(detail, solution.min_film, units).html())
            charts.append(profile)
        parts += _charts([*charts, check_views.film_against_speed(result, running)], units)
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
        *(
            f"<p>{escape(authors)}: <i>{escape(work)}</i>. {escape(use)}</p>"
            for authors, work, use in (SOURCES[0], *SOURCES[3:])
        ),
    ]
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f"<title>{title}</title><style>{STYLE}{_PRINT_STYLE}</style></head><body>\n"
        + "\n".join(parts)
        + "\n</body></html>\n"
    )
