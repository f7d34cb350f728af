"""Where our copies of the sources mislead. They come from OCR, so a fault may be the copy's alone."""

from dataclasses import dataclass

from calc.data import load


@dataclass(frozen=True)
class Erratum:
    """What our copy reads, what is used instead, the evidence, and the page that it matters on."""

    place: str
    reads: str
    used: str
    evidence: str
    page: str


_FILE = load("errata.toml")
ERRATA = {key: Erratum(**entry) for key, entry in _FILE["errata"].items()}
LOST_FIGURES: dict[str, str] = _FILE["lost_figures"]
"""By page: the figures whose data cannot be recovered."""
