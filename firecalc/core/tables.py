"""Reference tables: CSV files in which every row names its source.

A table is named by its package and its file: "building/fuels" is `firecalc/building/data/fuels.csv`.
"""

import csv
from functools import cache
from importlib import resources

from firecalc.core.inputs import InputRule
from firecalc.core.messages import N_


@cache
def read_table(name: str) -> list[dict[str, str]]:
    """Read a table's rows, as texts by column. The list is shared, so do not change it."""
    package, _, stem = name.partition("/")
    with (resources.files("firecalc") / package / "data" / f"{stem}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@cache
def rows_by_key(name: str) -> dict[str, dict[str, str]]:
    """Index a table's rows by their column `key`."""
    return {row["key"]: row for row in read_table(name)}


def key_rule(table: str, field: str, key: str) -> InputRule:
    """Give the rule that a field names a row of the table. An empty key is no choice, and passes."""
    return InputRule(
        key and key not in rows_by_key(table), (field,), N_("The tables have no “{name}”."), {"name": key}
    )
