"""docs/errata.md, from the data that the app shows. A test keeps the two the same."""

from calc.data.errata import ERRATA, LOST_FIGURES


def errata_page() -> str:
    """Return the page as Markdown."""
    rows = "\n".join(f"| {e.place} | {e.reads} | {e.used} | {e.evidence} |" for e in ERRATA.values())
    lost = "\n".join(f"- {text}" for text in LOST_FIGURES.values())
    return f"""# Errata

Our copies of the sources come from OCR, so a fault may be the copy's and not the author's. Slips in the arithmetic
of a problem stand beside its answers, in the app and in `oilwedge problems`. This page is made from
`calc/data/errata.toml`.

| place | our copy reads | used here | evidence |
|---|---|---|---|
{rows}

## Lost figures

{lost}"""


if __name__ == "__main__":
    print(errata_page())
