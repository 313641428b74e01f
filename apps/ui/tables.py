"""Naming the rows of firecalc's reference tables, which carry their own Dutch and English names."""

from collections.abc import Callable, Mapping

from django.utils.translation import get_language

from apps.ui.numbers import significant
from firecalc.core.tables import rows_by_key

Row = Mapping[str, str]


def row_name(table: str, key: str) -> str:
    """Name a table's row in the reader's language, with its figure and source where it has a figure."""
    if not key:
        return ""
    row = rows_by_key(table)[key]
    name = row["name_nl" if get_language() == "nl" else "name_en"]
    if "probability" in row:
        return f"{name} · {significant(float(row['probability']), 8)} · {row['source']}"
    if "hrr_kw" in row:
        per = f"/{row['per']}" if row["per"] else ""
        return f"{name} · {significant(float(row['hrr_kw']))} kW{per} · {row['source']}"
    return name


def table_options(table: str, empty: str, where: Callable[[Row], bool] = bool) -> list[tuple[str, str]]:
    """List a table's rows as the options of a field, after an empty one with the label `empty`."""
    named = [(key, row_name(table, key)) for key, row in rows_by_key(table).items() if where(row)]
    return [("", empty), *sorted(named, key=lambda option: option[1])]
