"""SI becomes text here, once: tables, charts, drawings and formulas, for the app and the report."""

from oilwedge.words import Words, load

say = Words(load(__name__, "words.toml"))
