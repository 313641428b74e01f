"""Running a `calc` method, and reading tables of expected values."""

import csv
from pathlib import Path

from firecalc.project.analyses import ANALYSES


def calc(method, **given):
    return ANALYSES[method].run(ANALYSES[method].input_type.parse(given))


def codes(result):
    return [notice.code for notice in result.notices]


def table(name):
    """Rows without their empty cells, with numbers as numbers."""

    def value(text):
        try:
            return float(text)
        except ValueError:
            return text

    with (Path(__file__).parents[1] / "firecalc" / f"{name}.csv").open() as file:
        return [{key: value(text) for key, text in row.items() if text} for row in csv.DictReader(file)]


def parametric_input(row):
    return {
        key: value for key, value in row.items() if key in ANALYSES["parametric-fire"].input_type.model_fields
    }
