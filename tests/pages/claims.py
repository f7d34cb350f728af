"""An experiment's inputs, so that a page's test can hold its explanation against the numbers."""

from calc import check
from oilwedge.course import PAGES
from oilwedge.inputs.cases import read_case
from oilwedge.inputs.examples import PRESETS, overlay
from oilwedge.inputs.links import FIELDS


class Experiment:
    def __init__(self, page, index):
        self.setup = PAGES[page].experiments[index]
        self.texts = self.setup.applied_to(PRESETS["turbine"])

    def says(self, *phrases):
        """The figures that a test checks must be the ones that the reader is told."""
        for phrase in phrases:
            assert phrase in f"{self.setup.question} {self.setup.explanation}"
        return self

    def values(self, *keys):
        """Page inputs, in SI."""
        return [FIELDS[key].read(key, self.texts.get(key, FIELDS[key].default)) for key in keys]

    def check(self, **changes):
        """The bearing after the experiment's button, and after these further changes."""
        return check(read_case(overlay(self.texts, changes)))

    def before(self):
        """The preset that the experiment changes."""
        return check(read_case(PRESETS[self.setup.preset]))


def failures(result):
    return [criterion.key for criterion in result.criteria if criterion.status == "fail"]
