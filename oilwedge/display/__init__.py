"""SI becomes text here, once: tables, charts, drawings and formulas, for the app and the report."""
