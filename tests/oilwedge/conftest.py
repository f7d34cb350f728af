"""The command line as a function."""

import json

import pytest

from oilwedge.cli import main


@pytest.fixture
def command(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        out, error = capsys.readouterr()
        return status, json.loads(out, parse_constant=pytest.fail) if "--json" in arguments and out else out, error

    return run
