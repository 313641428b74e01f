"""Recognising the files that FDS, CFAST and OZone write."""

from firecalc.formats.spreadsheets.table import Column, Table

# The terms of FDS's energy balance. They are in kW, but none of them is the fire.
# Their normalised headings are like “q radi” and “hrr ox”.
_FDS_TERMS_PATTERN = r"^(?:q (?:radi|conv|cond|diff|pres|part|geom|enth|total)|hrr ox)$"
# CFAST splits a fire's actual heat release, HRR_1, into parts, and adds what was asked for.
# Their normalised headings are like “hrrc 1” and “hrr e1”, but not “hrr 1”.
_CFAST_TERMS_PATTERN = r"^(?:hrr e\d+|hrr[clu] \d+|djet .+)$"


def is_ozone_file(file_name: str) -> bool:
    """Whether this is OZone's user-defined fire, which has no header and starts with columns in s and MW."""
    return file_name.lower().endswith(".udf")


def is_fds_output(table: Table) -> bool:
    """Whether FDS wrote the table. It puts the units above the header, and gives every number an exponent."""
    has_units_above = any(row.number < table.header.number for row in table.unit_rows)
    if not has_units_above or table.columns[0].name != "time":
        return False
    return _has_energy_balance(table) or all("e" in str(row.at(0)).lower() for row in table.rows)


def other_power_columns(table: Table) -> list[Column]:
    """List the columns of power that FDS or CFAST writes beside the heat release, and that are not it."""
    if _has_energy_balance(table):
        return [column for column in table.columns if column.name_matches(_FDS_TERMS_PATTERN)]
    is_cfast = any(row.at(0) == "Simulation Time" for row in table.titles)
    if is_cfast and any(column.name_matches(r"^hrr \d+$") for column in table.columns):
        return [column for column in table.columns if column.name_matches(_CFAST_TERMS_PATTERN)]
    return []


def _has_energy_balance(table: Table) -> bool:
    return {"hrr", "q radi"} <= {column.name for column in table.columns}
