"""The lessons' drawings. They show how a thing is made, and follow no input."""

from oilwedge.display import svg
from oilwedge.display.sketches import films, machines, parts

SKETCHES = films.SKETCHES | parts.SKETCHES | machines.SKETCHES


def sketch(name: str, caption: str) -> svg.Drawing:
    """Return a drawing by its name."""
    return svg.Drawing(440, 260, SKETCHES[name](), caption)
