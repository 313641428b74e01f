"""Finding what the text above, under and beside a table says about its units."""

import re
from collections.abc import Iterator

from firecalc.formats.spreadsheets.grids import Grid, Row
from firecalc.formats.spreadsheets.table import Table, is_numeric, normalise
from firecalc.formats.spreadsheets.units import (
    HEAT_RELEASE,
    MASS,
    PER_SIZE,
    QUANTITIES,
    THOUSANDS,
    Mention,
    PhysicalQuantity,
    with_energy_joined,
)

_LONGEST_NOTE = 2000
_ALL_VALUES = (
    r"\b(?:values?|figures|amounts|everything|all|units?"
    r"|(?:meet)?waarden?|getallen|hoeveelheden|alles|eenhe(?:id|den))\b"
)
_MASSES = r"\b(?:masses|weights|gewichten)\b"
# What may stand between a quantity and its unit, as in “masses are given in kg”.
_LINK = r"[\s:=()\[\]]|\b(?:is|are|zijn|staan|staat|given|stated|expressed|(?:op)?gegeven|uitgedrukt|in)\b"
_LABEL = r"\W*(?:(?:notes?|source|remarks?|opmerking(?:en)?|toelichting|bron|let op)\s*:|n\.?b\b)"


def split_footnotes(grid: Grid) -> tuple[Grid, list[Row]]:
    """Split the notes under a table from its grid.

    Only what is surely a note is taken: other text may be an item that lacks its mass.
    """
    end = len(grid.rows)
    while end > 1 and _is_footnote(grid.rows[end - 1]):
        end -= 1
    return grid._replace(rows=grid.rows[:end]), grid.rows[end:]


def units_in_notes(table: Table, quantity: PhysicalQuantity) -> Iterator[Mention]:
    """Yield the units in the notes that may be meant for this quantity, also those that have no factor."""
    for note in _notes_in_rows(table):
        yield from (Mention(note.row, unit) for unit in _units_in_text(note.text, quantity))
    for note in _notes_in_columns(table):
        if re.search(f"{_quantity_words(quantity)}|^in |^[a-z]{{2,}}$", note.text):
            yield from (Mention(note.row, unit) for unit in _units_in_text(note.text, quantity))


def contradicting_note(table: Table, quantity: PhysicalQuantity, unit: str | None) -> Mention | None:
    """Find a note that says that the values are per m², in thousands, or not in the heading's `unit`."""
    lead_in, own_units = (
        rf"(?:{_quantity_words(quantity)})(?:{_LINK})*",
        "|".join(map(re.escape, quantity.spellings)),
    )
    scale = f"{PER_SIZE}|{THOUSANDS}" if quantity in (HEAT_RELEASE, MASS) else THOUSANDS
    patterns = [
        rf"{lead_in}(?:(?:{own_units})[)\]]? ?)?(?:{scale})",
        rf"\((?:{scale})\)",
        rf"^\W*(?:in )?(?:(?:{own_units}) ?)?(?:{scale})(?: (?:{own_units}))?\W*$",
    ]
    if unit:
        others = "|".join(
            re.escape(text) for text, spelled_unit in quantity.spellings.items() if spelled_unit != unit
        )
        patterns.append(rf"{lead_in}\bin (?:{others})(?![\w/])")
    # A note that goes on with a number states a value, not a unit, as in “HRR per m2: 250 kW”.
    pattern = re.compile(rf"(?:{'|'.join(patterns)})(?!(?:{_LINK}|\b(?:{own_units})\b|{PER_SIZE})*+\d)")
    return next(
        (note for note in (*_notes_in_rows(table), *_notes_in_columns(table)) if pattern.search(note.text)),
        None,
    )


def _quantity_words(quantity: PhysicalQuantity) -> str:
    """Return a regular expression for the words by which a note refers to a quantity."""
    plurals = f"|{_MASSES}" if quantity is MASS else ""
    return rf"(?:{quantity.name_pattern})(?:'?s|en| rates?)?|{_ALL_VALUES}{plurals}"


def _is_footnote(row: Row) -> bool:
    """Whether a row is surely a note: it is labelled as one, or is about units, and holds no data."""
    if is_numeric(row.at(0)) or any(re.match(r"[+-]?[.,]?\d", str(cell)) for cell in row.cells[1:]):
        return False
    cells = [cell for cell in row.cells if cell != ""]
    if len(cells) > 1 and all(any(quantity.unit_in(cell) for quantity in QUANTITIES) for cell in cells):
        return True
    text = _row_text(row)
    return bool(re.match(_LABEL, text)) or any(
        (_units_in_text(text, quantity) or re.search(f"{PER_SIZE}|{THOUSANDS}", text))
        and re.search(
            rf"(?:{_quantity_words(quantity)})(?:{_LINK})*(?:[:=]|\b(?:in|per)\b|{THOUSANDS})", text
        )
        for quantity in QUANTITIES
    )


def _row_text(row: Row) -> str:
    return with_energy_joined(normalise(" ".join(map(str, row.cells)), _LONGEST_NOTE))


def _notes_in_rows(table: Table) -> list[Mention]:
    """List the text of the rows that are not data: titles, rows without numbers, footnotes and totals."""
    between = [row for row in table.rows if not any(map(is_numeric, row.cells))]
    rows = (*table.titles, *between, *table.footnotes, *table.totals)
    return [Mention(row.number, _row_text(row)) for row in rows]


def _notes_in_columns(table: Table) -> list[Mention]:
    """List the text in the columns that hold no numbers, each text once."""
    columns = [column for column in table.columns if column not in table.number_columns]
    texts = {column.heading: column.header_row for column in columns if column not in table.text_columns}
    for column in table.text_columns:
        # Under “Per”, a cell with “m2” says “per m2”.
        lead = f"{column.name} " if column.name_matches(r"^(?:per|units|eenheden)$") else ""
        texts |= {f"{lead}{row.at(column.index)}": row.number for row in reversed(table.rows)}
    return [
        Mention(row, with_energy_joined(normalise(text, _LONGEST_NOTE)))
        for text, row in texts.items()
        if re.search("[a-zA-Z]{2}", text)
    ]


def _units_in_text(text: str, quantity: PhysicalQuantity) -> list[str]:
    """List the quantity's units that a text names, as in “HRR in MW”, but not in “the 4 MW burner”."""
    text = re.sub(f"({quantity.name_pattern}) ?/", r"\1 in ", text)
    text = re.sub(r"\b([km]?w|kg|ton) per (?=m\d?\b)", r"\1/", text)
    words = re.findall(r"(?<![\w/])(?<!\d )[a-z]{2,}(?:/[a-z]+\d?)?(?![\w/])", text)
    # A single letter is a unit only where nothing else could stand.
    words += re.findall(r"(?:\bin |[(\[]|[:=] ?)([a-z](?:/[a-z]+)?)(?![\w/'’-]| ?=)", text)
    known = {quantity.spellings[word] for word in words if word in quantity.spellings}
    return sorted(
        known
        | {word for word in words if re.fullmatch(quantity.unconverted_pattern, word)} - {*quantity.spellings}
    )
