"""Finding what the text above, under and beside a table says about its units.

A note is any such text in a cell, such as a title or a footnote. Comments attached to cells are not read.
The patterns are matched against normalised text, which is in lower case.
"""

import re
from collections.abc import Iterator

from firecalc.formats.spreadsheets.grids import Grid, Row
from firecalc.formats.spreadsheets.table import Table, is_numeric, normalise
from firecalc.formats.spreadsheets.units import (
    HEAT_RELEASE,
    MASS,
    PER_SIZE_PATTERN,
    QUANTITIES,
    THOUSANDS_PATTERN,
    Mention,
    PhysicalQuantity,
    with_slashes_in_units,
)

_LONGEST_NOTE_CHARACTERS = 2000
# Words by which a note refers to all the numbers in a table: “values”, “alles”.
_ALL_VALUES_PATTERN = (
    r"\b(?:values?|figures|amounts|everything|all|units?"
    r"|(?:meet)?waarden?|getallen|hoeveelheden|alles|eenhe(?:id|den))\b"
)
# The plurals for mass: “weights”, “gewichten”.
_MASSES_PATTERN = r"\b(?:masses|weights|gewichten)\b"
# One word or sign that may stand between a quantity and its unit: “are”, “given”, “in”, “:”.
_LINKING_WORD_PATTERN = (
    r"[\s:=()\[\]]|\b(?:is|are|zijn|staan|staat|given|stated|expressed|(?:op)?gegeven|uitgedrukt|in)\b"
)
# The label with which a note starts: “source:”, “* opmerking:”, “n.b.”.
_NOTE_LABEL_PATTERN = (
    r"\W*(?:(?:notes?|source|remarks?|opmerking(?:en)?|toelichting|bron|let op)\s*:|n\.?b\b)"
)
# The start of a number, whatever follows it: “12 kg”, “-.5”.
_NUMBER_START_PATTERN = r"[+-]?[.,]?\d"


def split_footnotes(grid: Grid) -> tuple[Grid, list[Row]]:
    """Split the notes under a table from its grid.

    Only what is surely a note is taken: other text may be an item that lacks its mass.
    """
    end = len(grid.rows)
    while end > 1 and _is_footnote(grid.rows[end - 1]):
        end -= 1
    return grid._replace(rows=grid.rows[:end]), grid.rows[end:]


def units_in_notes(table: Table, quantity: PhysicalQuantity) -> Iterator[Mention]:
    """Yield the units in the notes that may be meant for this quantity, even if they cannot be converted."""
    for note in _notes_in_rows(table):
        yield from (Mention(note.row, unit) for unit in _units_in_text(note.text, quantity))
    for note in _notes_in_columns(table):
        # Beside the data, a text counts if it names the quantity, starts with “in” or is one word: “in mw”,
        # “mw”.
        if re.search(f"{_quantity_words_pattern(quantity)}|^in |^[a-z]{{2,}}$", note.text):
            yield from (Mention(note.row, unit) for unit in _units_in_text(note.text, quantity))


def contradicting_note(table: Table, quantity: PhysicalQuantity, unit: str | None) -> Mention | None:
    """Find a note that says that the values are per m², in thousands, or not in the heading's `unit`.

    For a column in kW, it finds “All values in MW” and “HRR per m2”, but not “HRR per m2: 250 kW”.
    """
    # The start of a statement about the quantity: “masses are given in ”.
    subject = rf"(?:{_quantity_words_pattern(quantity)})(?:{_LINKING_WORD_PATTERN})*"
    any_unit = "|".join(map(re.escape, quantity.spellings))
    can_be_per_size = quantity in (HEAT_RELEASE, MASS)
    scale = f"{PER_SIZE_PATTERN}|{THOUSANDS_PATTERN}" if can_be_per_size else THOUSANDS_PATTERN
    # “mass (kg) per m2”, “values x 1000”
    scale_after_subject = rf"{subject}(?:(?:{any_unit})[)\]]? ?)?(?:{scale})"
    # “office (per m2)”
    scale_in_brackets = rf"\((?:{scale})\)"
    # “in kg/m2”, “x 1000 kg”
    scale_as_whole_note = rf"^\W*(?:in )?(?:(?:{any_unit}) ?)?(?:{scale})(?: (?:{any_unit}))?\W*$"
    contradictions = [scale_after_subject, scale_in_brackets, scale_as_whole_note]
    if unit:
        different_unit = "|".join(
            re.escape(text) for text, spelled_unit in quantity.spellings.items() if spelled_unit != unit
        )
        # “masses are in tonnes”, for a column in kg
        contradictions.append(rf"{subject}\bin (?:{different_unit})(?![\w/])")
    # A note that goes on with a number states a value, not a unit: the “: 250” in “hrr per m2: 250 kw”.
    no_number_follows = rf"(?!(?:{_LINKING_WORD_PATTERN}|\b(?:{any_unit})\b|{PER_SIZE_PATTERN})*+\d)"
    regex = re.compile(rf"(?:{'|'.join(contradictions)}){no_number_follows}")
    notes = (*_notes_in_rows(table), *_notes_in_columns(table))
    return next((note for note in notes if regex.search(note.text)), None)


def _quantity_words_pattern(quantity: PhysicalQuantity) -> str:
    """Return a regular expression for the words by which a note refers to a quantity.

    For a mass it matches “weight”, “massa's” and “values”.
    """
    plurals = f"|{_MASSES_PATTERN}" if quantity is MASS else ""
    return rf"(?:{quantity.name_pattern})(?:'?s|en| rates?)?|{_ALL_VALUES_PATTERN}{plurals}"


def _is_footnote(row: Row) -> bool:
    """Whether a row is surely a note: it is labelled as one, or is about units, and holds no data.

    “Source: supplier” and “All masses in kg” are notes. “Paper 80 kg bales” is not, as it may be an item.
    """
    holds_data = is_numeric(row.at(0)) or any(
        re.match(_NUMBER_START_PATTERN, str(cell)) for cell in row.cells[1:]
    )
    if holds_data:
        return False
    cells = [cell for cell in row.cells if cell != ""]
    is_row_of_units = len(cells) > 1 and all(
        any(quantity.unit_in(cell) for quantity in QUANTITIES) for cell in cells
    )
    if is_row_of_units:
        return True
    text = _row_text(row)
    is_labelled_as_note = bool(re.match(_NOTE_LABEL_PATTERN, text))
    return is_labelled_as_note or any(_states_unit_or_scale(text, quantity) for quantity in QUANTITIES)


def _states_unit_or_scale(text: str, quantity: PhysicalQuantity) -> bool:
    """Whether a text says in what unit or scale a quantity is, as “masses in kg” and “values x 1000” do."""
    names_unit_or_scale = _units_in_text(text, quantity) or re.search(
        f"{PER_SIZE_PATTERN}|{THOUSANDS_PATTERN}", text
    )
    # The quantity, and then what introduces a unit or a scale: “masses are in”, “weight:”.
    statement_pattern = (
        rf"(?:{_quantity_words_pattern(quantity)})(?:{_LINKING_WORD_PATTERN})*"
        rf"(?:[:=]|\b(?:in|per)\b|{THOUSANDS_PATTERN})"
    )
    return bool(names_unit_or_scale and re.search(statement_pattern, text))


def _row_text(row: Row) -> str:
    return with_slashes_in_units(normalise(" ".join(map(str, row.cells)), _LONGEST_NOTE_CHARACTERS))


def _notes_in_rows(table: Table) -> list[Mention]:
    """List the text of the rows that are not data: titles, rows without numbers, footnotes and totals."""
    rows_without_numbers = [row for row in table.rows if not any(map(is_numeric, row.cells))]
    rows = (*table.titles, *rows_without_numbers, *table.footnotes, *table.totals)
    return [Mention(row.number, _row_text(row)) for row in rows]


def _notes_in_columns(table: Table) -> list[Mention]:
    """List the text in the columns that hold no numbers, each text once."""
    columns = [column for column in table.columns if column not in table.number_columns]
    texts = {column.heading: column.header_row for column in columns if column not in table.text_columns}
    for column in table.text_columns:
        # Under “Per”, a cell with “m2” says “per m2”.
        prefix = f"{column.name} " if column.name_matches(r"^(?:per|units|eenheden)$") else ""
        texts |= {f"{prefix}{row.at(column.index)}": row.number for row in reversed(table.rows)}
    return [
        Mention(row, with_slashes_in_units(normalise(text, _LONGEST_NOTE_CHARACTERS)))
        for text, row in texts.items()
        if re.search("[a-zA-Z]{2}", text)
    ]


def _units_in_text(text: str, quantity: PhysicalQuantity) -> list[str]:
    """List the quantity's units that a text names, as in “HRR in MW”, but not in “the 4 MW burner”."""
    # “hrr/mw” becomes “hrr in mw”.
    text = re.sub(f"({quantity.name_pattern}) ?/", r"\1 in ", text)
    # “kw per m2” becomes “kw/m2”.
    text = re.sub(r"\b([km]?w|kg|ton) per (?=m\d?\b)", r"\1/", text)
    # Words of two or more letters that follow no number, with any divisor: “mw”, “kg/m2”.
    words = re.findall(r"(?<![\w/])(?<!\d )[a-z]{2,}(?:/[a-z]+\d?)?(?![\w/])", text)
    # A single letter is a unit only where nothing else could stand: “in s”, “(t)”, but not “(t = 0)”.
    words += re.findall(r"(?:\bin |[(\[]|[:=] ?)([a-z](?:/[a-z]+)?)(?![\w/'’-]| ?=)", text)
    convertible_units = {quantity.spellings[word] for word in words if word in quantity.spellings}
    unconvertible_units = {
        word for word in words if re.fullmatch(quantity.unconvertible_unit_pattern, word)
    } - {*quantity.spellings}
    return sorted(convertible_units | unconvertible_units)
