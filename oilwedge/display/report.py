"""The calculation report: one HTML file with no script and no outside reference."""

from html import escape
from importlib.resources import files

import numpy as np

from calc import Check
from calc.data.errata import ERRATA
from calc.data.glossary import SOURCES
from calc.models import MODELS
from calc.working import Step
from oilwedge import __version__
from oilwedge.display import check_views, formulas, journal_drawing, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.problem_views import errata_table
from oilwedge.display.tables import Table, caption_html, figures_html
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.units import Units

STYLE = files(__package__).joinpath("style.css").read_text(encoding="utf-8")
_PRINT_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 50rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 1.8rem; break-after: avoid }
.verdict { border-left: .35rem solid #8a9099; padding: .6rem 1rem; background: #8a90991f }
.step, figure, tr, .ow-drawing, .ow-figures { break-inside: avoid }
.step p { margin: .8rem 0 .2rem } .step svg { margin: .2rem .3rem .2rem 0; max-width: 100%; vertical-align: middle }
figure { margin: 1rem 0 } figure > svg { max-width: 100%; height: auto }
@page { margin: 18mm }
@media print { html { font-size: 13px } .ow-table { break-inside: avoid } body { margin: 0; font-size: 10pt } .ow-table { overflow: visible } * { print-color-adjust: exact } }
"""


def _chart(chart: Chart, units: Units) -> str:
    import vl_convert

    picture = vl_convert.vegalite_to_svg(chart.spec(units) | {"width": 620, "height": 250})
    return f"<figure>{picture}{chart.legend()}{caption_html(chart.caption)}</figure>"


def _step(step: Step) -> str:
    """Formulas are drawn as outlines, because MathML needs a mathematics font on the reader's machine."""
    from ziamath.zmath import Latex

    maths = Latex(" ".join(formulas.latex(step)), size=16).svg()
    plain = f"{step.symbol} = {step.expression} = {step.result:.4g} {step.unit}"
    return f'<div class="step"><p><b>{escape(step.title)}</b> {escape(step.note)}</p><div role="img" aria-label="{escape(plain)}">{maths}</div></div>'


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
        "<h2>Warnings</h2>",
        *(f"<p>{escape(text)}</p>" for text in [*result.warnings, *verdict.model_doubts(result)] or ["None."]),
        "<h2>Inputs</h2>",
        inputs.html(units),
        caption_html(check_views.assumptions(texts, units)),
        "<h2>The models side by side</h2>",
        check_views.model_table(result).html(units),
        check_views.detail_table(result).html(units),
    ]
    running, solution = result.running, result.models["reynolds"]
    if running and running.load:
        if (detail := solution.detail) and solution.min_film:
            profile = Chart(Axis("Angle from the load", "angle"), Axis("Mid-plane pressure", "pressure", low=0))
            for angles, pressure in zip(detail.film.angles, detail.film.pressure, strict=True):
                profile.line("Reynolds", angles, np.array(pressure[:, 0]) * running.pressure_scale)
            parts += [journal_drawing.section(detail, solution.min_film, units).html(), _chart(profile, units)]
        parts.append(_chart(check_views.film_against_speed(result, running), units))
        parts += [
            "<h2>Formulas</h2>",
            caption_html("In SI. Equation numbers are Korewa-Borowicz's. Reynolds is solved numerically."),
        ]
        parts += map(_step, check_views.add_friction(check_views.film_working(running), running).steps)
    ranges = Table("", ["Model", "Basis", "Range"], [[m.name, m.source, m.range] for m in MODELS.values()])
    parts += [
        "<h2>Sources and limits</h2>",
        ranges.html(units),
        caption_html(
            "Every model takes a steady load, a rigid and aligned shaft, and a laminar film of one viscosity."
        ),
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
