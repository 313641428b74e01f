"""What the text above, under and beside a table says about its units."""

import re
from collections.abc import Iterator

from firecalc.formats.spreadsheets.grids import Grid, Row
from firecalc.formats.spreadsheets.table import Table, is_numeric, plain
from firecalc.formats.spreadsheets.units import (
    HEAT_RELEASE,
    MASS,
    PER_SIZE,
    QUANTITIES,
    THOUSANDS,
    Mention,
    Quantity,
    with_energy_joined,
)

_LONGEST_NOTE = 2000
_ALL_VALUES = (
    r"\b(?:values?|figures|amounts|everything|all|units?"
    r"|(?:meet)?waarden?|getallen|hoeveelheden|alles|eenhe(?:id|den))\b"
)
_MASSES = r"\b(?:masses|weights|gewichten)\b"
_LINK = r"[\s:=()\[\]]|\b(?:is|are|zijn|staan|staat|given|stated|expressed|(?:op)?gegeven|uitgedrukt|in)\b"
_LABEL = r"\W*(?:(?:notes?|source|remarks?|opmerking(?:en)?|toelichting|bron|let op)\s*:|n\.?b\b)"


def split_footnotes(grid: Grid) -> tuple[Grid, list[Row]]:
    """Only what is surely a note: other text may be an item that lacks its mass."""
    end = len(grid.rows)
    while end > 1 and _is_footnote(grid.rows[end - 1]):
        end -= 1
    return grid._replace(rows=grid.rows[:end]), grid.rows[end:]


def units_in_notes(table: Table, quantity: Quantity) -> Iterator[Mention]:
    """Those that may be meant for this quantity, also the ones that are not converted."""
    for note in _notes(table):
        yield from (Mention(note.row, unit) for unit in _units(note.text, quantity))
    for note in _remarks(table):
        if re.search(f"{_subject(quantity)}|^in |^[a-z]{{2,}}$", note.text):
            yield from (Mention(note.row, unit) for unit in _units(note.text, quantity))


def note_against(table: Table, quantity: Quantity, unit: str | None) -> Mention | None:
    """One by which the values are per m², in thousands, or not in the `unit` that the heading states."""
    subject, ours = rf"(?:{_subject(quantity)})(?:{_LINK})*", "|".join(map(re.escape, quantity.spellings))
    scale = f"{PER_SIZE}|{THOUSANDS}" if quantity in (HEAT_RELEASE, MASS) else THOUSANDS
    patterns = [
        rf"{subject}(?:(?:{ours})[)\]]? ?)?(?:{scale})",
        rf"\((?:{scale})\)",
        rf"^\W*(?:in )?(?:(?:{ours}) ?)?(?:{scale})(?: (?:{ours}))?\W*$",
    ]
    if unit:
        others = "|".join(re.escape(text) for text, meant in quantity.spellings.items() if meant != unit)
        patterns.append(rf"{subject}\bin (?:{others})(?![\w/])")
    # With a number behind it, it is a fact of its own, as in “HRR per m2: 250 kW”.
    pattern = re.compile(rf"(?:{'|'.join(patterns)})(?!(?:{_LINK}|\b(?:{ours})\b|{PER_SIZE})*+\d)")
    return next((note for note in (*_notes(table), *_remarks(table)) if pattern.search(note.text)), None)


def _subject(quantity: Quantity) -> str:
    """The words by which a note speaks of it."""
    plurals = f"|{_MASSES}" if quantity is MASS else ""
    return rf"(?:{quantity.names})(?:'?s|en| rates?)?|{_ALL_VALUES}{plurals}"


def _is_footnote(row: Row) -> bool:
    if is_numeric(row.at(0)) or any(re.match(r"[+-]?[.,]?\d", str(cell)) for cell in row.cells[1:]):
        return False
    cells = [cell for cell in row.cells if cell != ""]
    if len(cells) > 1 and all(any(item.unit_in(cell) for item in QUANTITIES) for cell in cells):
        return True
    text = _text(row)
    return bool(re.match(_LABEL, text)) or any(
        (_units(text, quantity) or re.search(f"{PER_SIZE}|{THOUSANDS}", text))
        and re.search(rf"(?:{_subject(quantity)})(?:{_LINK})*(?:[:=]|\b(?:in|per)\b|{THOUSANDS})", text)
        for quantity in QUANTITIES
    )


def _text(row: Row) -> str:
    return with_energy_joined(plain(" ".join(map(str, row.cells)), _LONGEST_NOTE))


def _notes(table: Table) -> list[Mention]:
    """The rows that are no data."""
    between = [row for row in table.rows if not any(map(is_numeric, row.cells))]
    rows = (*table.titles, *between, *table.footnotes, *table.totals)
    return [Mention(row.number, _text(row)) for row in rows]


def _remarks(table: Table) -> list[Mention]:
    """The text in the margin, each once."""
    columns = [column for column in table.columns if column not in table.number_columns]
    texts = {column.heading: column.header_row for column in columns if column not in table.text_columns}
    for column in table.text_columns:
        # Under “Per”, a cell with “m2” says “per m2”.
        lead = f"{column.name} " if column.is_named(r"^(?:per|units|eenheden)$") else ""
        texts |= {f"{lead}{row.at(column.place)}": row.number for row in reversed(table.rows)}
    return [
        Mention(row, with_energy_joined(plain(text, _LONGEST_NOTE)))
        for text, row in texts.items()
        if re.search("[a-zA-Z]{2}", text)
    ]


def _units(text: str, quantity: Quantity) -> list[str]:
    """As in “HRR in MW”, but not in “the 4 MW burner”."""
    text = re.sub(f"({quantity.names}) ?/", r"\1 in ", text)
    text = re.sub(r"\b([km]?w|kg|ton) per (?=m\d?\b)", r"\1/", text)
    words = re.findall(r"(?<![\w/])(?<!\d )[a-z]{2,}(?:/[a-z]+\d?)?(?![\w/])", text)
    # A single letter is a unit only where nothing else could stand.
    words += re.findall(r"(?:\bin |[(\[]|[:=] ?)([a-z](?:/[a-z]+)?)(?![\w/'’-]| ?=)", text)
    known = {quantity.spellings[word] for word in words if word in quantity.spellings}
    return sorted(
        known | {word for word in words if re.fullmatch(quantity.unconverted, word)} - {*quantity.spellings}
    )
