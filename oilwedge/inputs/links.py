"""Links: every input as a query parameter, under its own key and as the text that was typed."""

from oilwedge.course import PAGE_FIELDS, PAGES
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.examples import PRESETS, overlay
from oilwedge.inputs.fields import unknown_key
from oilwedge.inputs.numerals import quoted

FORMAT = "1"
PIN = "pin."
"""The prefix of the pinned bearing's keys."""
FIELDS = CASE_FIELDS | PAGE_FIELDS
OPENING = "fan"
"""The preset that a visitor without a bearing gets."""


def from_link(parameters: dict[str, list[str]]) -> tuple[dict[str, str], list[str]]:
    """Return the texts that a link gives, and what is wrong with it beyond their values.

    A link with `format` holds a whole case. One without changes the AEG turbine bearing, and the inputs that its page
    had in the first release.
    """
    texts, faults = {}, []
    for key, values in parameters.items():
        if key == "format":
            if values != [FORMAT]:
                faults.append(f"The link has format {quoted(values[-1])}; this version reads format {FORMAT}.")
        elif key in FIELDS or key.removeprefix(PIN) in CASE_FIELDS:
            texts[key] = values[-1]
            if len(set(values)) > 1:
                faults.append(f"The link gives {key} more than once; the last, {quoted(values[-1])}, is shown.")
        else:
            faults.append(f"The link's {quoted(key)} = {quoted(values[-1])} was not used: {unknown_key(key, FIELDS)}")
    if "practice.seed" in texts:  # a link from before there was a choice of draws keeps its task
        texts.setdefault("practice.draw", "1")
    changed = CASE_FIELDS.keys() & texts.keys()
    if "format" in parameters and changed:
        return texts, faults
    for page in PAGES.values():
        if changed or page.inputs.keys() & texts.keys():
            texts = {key: field.released for key, field in page.inputs.items() if field.released} | texts
    preset = "turbine" if changed or any(key.startswith(PIN) for key in texts) else OPENING
    example = {key: text for key, text in PRESETS[preset].items() if not (changed and key in ("name", "arc"))}
    return overlay(example, texts), faults


def to_link(texts: Texts) -> dict[str, str]:
    """Return the query parameters for these texts."""
    return {"format": FORMAT, **texts}
