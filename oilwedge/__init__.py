"""Oil Wedge, between `calc` and people: units, files, charts, the app's parts and the command line."""

__version__ = "1.0.0"
