"""The physical quantities that can be read, and recognising their units in headings and rows of units.

The patterns are matched against normalised text: in lower case, and with “m²” as “m2”.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from firecalc.formats.spreadsheets.grids import Cell
from firecalc.formats.spreadsheets.table import Column, normalise

# Text in brackets, which need not be closed: “(kW)”, “[kg”.
_BRACKETS_PATTERN = r"[(\[{]([^)\]}]*)[)\]}]?"
# Words that say that a value is for one piece: “per stuk”, “kg/pc”, “each”.
PER_PIECE_PATTERN = (
    r"(?:\bper |\bp?/ ?|\bp\. ?)(?:stuks?|stk?|item|piece|pcs?|unit|eenheid|element|object|exemplaar)\b\.?"
    r"|\b(?:each|apiece|elk)\b"
)
# Words that say that a value is a total: “totaal”, “in all”.
TOTAL_PATTERN = r"\b(?:tot|total|totaal|totale|in all|sum|som)\b\.?"
# Units of quantities that are never read: “°c”, “m3/s”, “kw/m2”.
_OTHER_QUANTITY_UNIT_REGEX = re.compile(
    r"(?:°|deg/?|o)?[cfk]|%|€|eur|euro|ppm|[kh]?pa|m?v|[kmg]?j|[cm]?m\^?[23]?|l|liter|mol/mol|mol/frac|vol/?%"
    r"|(?:[mk]?g|m\^?3?|l)/(?:s|min|h)|[a-z].*/(?:k?g|m|m\^?-?[23]|cm2|l|liter|meter)(?:/.*)?"
)
# A unit of length: “cm”, “metres”.
_LENGTH_UNIT_PATTERN = r"(?:[cdk]?m|(?:kilo)?met(?:er|re)s?|ft|foot|feet)"
# Words that say that a value is per length, area or volume: “/m2”, “per strekkende meter”.
PER_SIZE_PATTERN = (
    r"(?:\bper[ -](?:10+ ?)?|/ ?|\bp\. ?)"
    r"(?:(?:unit|square|sq\.?|cubic|running|linear|lineal|vierkante|kubieke|strekkende|str\.?) ?)?"
    rf"(?:{_LENGTH_UNIT_PATTERN}\^?[123]?|sqm|lm|rm|l|lit(?:er|re)|kuub"
    r"|(?:floor |surface )?area|length|volume|(?:vloer)?oppervlak\w*|lengte\w*|volume-?eenheid)\b"
)
# A heading that says or implies the same: “hrrpua”, “density”, “soortelijk gewicht”, “m2-gewicht”.
_HEADING_PER_SIZE_REGEX = re.compile(
    rf"{PER_SIZE_PATTERN}|pu[av]\b|\bflux|densit|dichtheid|volumieke"
    r"|\b(?:soortelijke?|specifieke?) (?:gewicht|massa|\w*vermogen)"
    r"|\b(?:specific|areal|linear|surface) (?:mass|weight|heat release|hrr)"
    r"|(?<!\d )\b(?:m[123][ -]?|meter|oppervlakte)(?:gewicht|massa)"
    r"|(?:gewicht|massa?|weight) m[123]\b|(?:hrr|\bq)(?:''|′′|\")"
)
# A unit of area or volume, or its inverse: “m2”, “m^-3”.
_AREA_OR_VOLUME_UNIT_REGEX = re.compile(r"\bm\^?-?[23]\b")
# A unit of energy: “mj”, “kwh”, “kilojoules”.
_ENERGY_UNIT_PATTERN = r"(?:[kmg]?(?:j|wh|cal)|btu|(?:kilo|mega|giga)?(?:joules?|watt-?(?:uur|hours?)))"
# Units that cannot be converted: “btu”, “lbs”. Such a column must not count as unitless.
_UNCONVERTIBLE_UNIT_REGEX = re.compile(
    r"\b(?:btu|gw|kcal|milliwatt|[km]wth?|ms|msec|days?|dagen|lbs?|pounds?|kn|mg|kt)\b"
    r"|%|/dt\b|\bm$"
)
# Words that say that the values are in thousands: “x 1000”, “duizendtallen”.
THOUSANDS_PATTERN = r"(?:\bx|[×*]) ?1[.,]?000+\b|\b(?:thousands|duizend(?:en|tallen))\b"
# Any power of ten by which the values are scaled: “x 100”, “10^3”, “1e-3”.
_MULTIPLIER_REGEX = re.compile(rf"{THOUSANDS_PATTERN}|(?:\bx|[×*]) ?10+\b|\b10\^-?\d|\b1e-?\d")
# These units also stand for west, south, minimum, height and the like.
_AMBIGUOUS_WORDS = {"w", "s", "min", "h", "t", "g"}
# Matches “mW”, but not “MW”. It is spelled out before normalising, since in lower case the two are alike.
_MILLIWATT_PATTERN = r"(?<![A-Za-z])mW\b"


def unit_text(cell: Cell) -> str:
    """Return a cell's text in the form in which units are compared: “(kW per m2)” becomes “kw/m2”."""
    text = normalise(re.sub(_MILLIWATT_PATTERN, "milliwatt", str(cell)))
    # In “kg per stuk” and “kW totaal” only the first word is the unit.
    text = re.sub(f"{PER_PIECE_PATTERN}|{TOTAL_PATTERN}", "", text)
    # Strip the brackets, the punctuation and a leading “in”: “(in kw):” becomes “kw”.
    text = re.sub(r"^[\s(\[{/,:]*(in )?|[\s)\]}.:,]*$", "", text.replace("−", "-"))
    # Write every division as a bare slash: “kj / s”, “kj per s” and “kj s” become “kj/s”.
    return re.sub(r" ?/ ?| per |(?<=[a-z]) (?=[a-z])", "/", text)


def with_slashes_in_units(text: str) -> str:
    """Write the compound units in a normalised text with a slash: “kwh per kg” becomes “kwh/kg”."""
    # An energy and a sign of division: “mj / kg” and “mj per kg” become “mj/kg”.
    text = re.sub(rf"\b({_ENERGY_UNIT_PATTERN})(?: ?/ ?| per | p/)(?=[a-z])", r"\1/", text)
    # No sign of division, as is left of the heading calorific_value_mj_kg: “mj kg” becomes “mj/kg”.
    return re.sub(rf"\b({_ENERGY_UNIT_PATTERN}|kg)[ .·](kg|s)\b", r"\1/\2", text)


class Mention(NamedTuple):
    """A piece of text in the file, such as a unit or a note, with the number of its row."""

    row: int
    text: str


class StatedUnit(NamedTuple):
    """What a file says about a column's unit. If all fields are empty, it says nothing."""

    known_units: tuple[Mention, ...] = ()
    """The mentions of units of the quantity that is looked for."""
    unclear_text: Mention | None = None
    """A text that may be an unknown unit, or just a comment."""
    other_quantity: Mention | None = None
    """The unit of another quantity, so that the column cannot be meant."""
    is_per_size: bool = False
    """Whether `other_quantity` is a heading, which says that the values are per metre, m² or m³."""

    @property
    def unit(self) -> str | None:
        """The column's unit, if exactly one is stated and nothing is unclear."""
        units = {mention.text for mention in self.known_units}
        return units.pop() if len(units) == 1 and not self.unclear_text else None


@dataclass(frozen=True)
class PhysicalQuantity:
    """A quantity that a column can hold, such as time or mass, with its headings and its units."""

    name_pattern: str
    """A regular expression for the words that name it in a heading."""
    factors: Mapping[str, float]
    """The factor from each unit to the first, which is assumed where none is stated."""
    other_spellings: Mapping[str, str]
    """The other ways to write each unit, separated by spaces."""
    unconvertible_unit_pattern: str
    """A regular expression for its units that cannot be converted, such as “lbs” for a mass."""
    wrong_basis_pattern: str = ""
    """A regular expression for words in a heading that make it another quantity, whatever its unit.

    An example is “per kg” in the heading of a heat release.
    """

    @property
    def usual_unit(self) -> str:
        return next(iter(self.factors))

    @cached_property
    def spellings(self) -> dict[str, str]:
        """The unit that each spelling stands for. The spellings are in lower case."""
        return {
            spelling: unit
            for unit in self.factors
            for spelling in (unit.lower(), *self.other_spellings.get(unit, "").split())
        }

    def unit_in(self, cell: Cell) -> str | None:
        """Return the unit if the cell holds one of this quantity's units and nothing else."""
        return self.spellings.get(unit_text(cell))

    def fits(self, column: Column) -> bool:
        """Whether a column could hold this quantity, going by its unit or its name."""
        stated = self.stated_unit(column)
        return bool(stated.known_units) or (
            column.name_matches(self.name_pattern) and not stated.other_quantity
        )

    def stated_unit(self, column: Column) -> StatedUnit:
        """Find what a column's heading and rows of units say about its unit.

        For a mass, “Weight (ton)” gives the known unit ton, “Weight (lbs)” an unclear text, and
        “Weight (kg/m2)” the unit of another quantity.
        """
        in_rows = _mentions(column.unit_cells)
        brackets = [
            part for text in re.findall(_BRACKETS_PATTERN, column.heading) for part in re.split("[,;]", text)
        ]
        in_brackets = _mentions([(column.header_row, part) for part in brackets])
        known_units = [
            Mention(row, self.spellings[text])
            for row, text in in_brackets + in_rows
            if text in self.spellings
        ]
        # A row of units holds nothing but units. Brackets may hold a remark, as in “HRR (cal)” over “kW”.
        unknown_texts = [
            mention
            for mention in in_rows + ([] if known_units else in_brackets)
            if mention.text not in self.spellings
        ]
        # Some write “Time (m)” for minutes.
        lookalike = "m" if self is TIME and column.name_matches("time|tijd") else None
        if other_unit := next(
            (mention for mention in unknown_texts if is_unit(mention.text) and mention.text != lookalike),
            None,
        ):
            return StatedUnit(other_quantity=other_unit)
        words = _words_outside_brackets(column.heading)
        # “(kg)” does not make a whole mass of “Weight per m2”. A bare “m2” may name the room or the test.
        heading = " ".join([column.name, *(normalise(text) for _, text in column.unit_cells)])
        is_per_size = _HEADING_PER_SIZE_REGEX.search(heading) and not (self is TIME and known_units)
        if is_per_size or (_AREA_OR_VOLUME_UNIT_REGEX.search(words) and not known_units):
            return StatedUnit(other_quantity=Mention(column.header_row, column.heading), is_per_size=True)
        sure_units, unsure_units = [], []
        for text, is_sure in self._units_in_words(words, column.name_matches(self.name_pattern)):
            if is_sure:
                sure_units.append(Mention(column.header_row, text))
            elif not known_units and text != self.usual_unit:
                unsure_units.append(Mention(column.header_row, text))
        unclear_texts = [mention for mention in unknown_texts if not sure_units or mention in in_rows]
        unclear_texts += unsure_units
        unclear_texts += [Mention(column.header_row, text) for text in _MULTIPLIER_REGEX.findall(column.name)]
        if self.wrong_basis_pattern and (basis := re.search(self.wrong_basis_pattern, column.name)):
            unclear_texts.append(Mention(column.header_row, basis[0]))
        return StatedUnit((*sure_units, *known_units), next(iter(unclear_texts), None))

    def _units_in_words(self, words: str, name_matches: bool) -> Iterator[tuple[str, bool]]:
        """Yield the units in a heading outside its brackets, each with whether it is surely the column's.

        For a heat release, “hrr in mw” yields ("MW", True), and “hrr 2 mw” yields ("MW", False).
        """
        if bare_unit := self.unit_in(words):
            # A bare “T” is no tonne.
            yield from [(bare_unit, True)] if words not in ("t", "g", "h") else ()
            return
        yield from ((text, False) for text in _UNCONVERTIBLE_UNIT_REGEX.findall(words))
        # Split a unit from the name that it is attached to: “hrrkw” becomes “hrr kw”.
        words = re.sub(r"(hrr|rhr|time|tijd|massa?|\bq)(?=(?:kw|mw|min|sec|kg|ton)\b)", r"\1 ", words)
        # The slash in “time/s” is no division: it becomes “time s”.
        words = re.sub(f"({self.name_pattern}) ?/", r"\1 ", words)
        # A word, with any digit before it and any divisor after it: “2 mw”, “kj/s”.
        for match in re.finditer(r"(\d ?)?([a-z]+)(/[a-z]+)?", words):
            amount, word, divisor = match.groups(default="")
            if unit := self.spellings.get(word + divisor):
                # In “HRR 2 MW” it may name the test.
                if word not in _AMBIGUOUS_WORDS:
                    yield unit, not amount or unit == self.usual_unit
                elif name_matches and match.start():
                    is_last_word = not words[match.end() :].strip(" .:")
                    yield unit, not amount and is_last_word
            elif (divisor and word in self.spellings and word not in _AMBIGUOUS_WORDS) or _is_energy(word):
                yield word + divisor, False


def _words_outside_brackets(heading: str) -> str:
    """Normalise a heading, without its brackets and without words such as “each” and “total”."""
    words = normalise(re.sub(_MILLIWATT_PATTERN, "milliwatt", re.sub(_BRACKETS_PATTERN, " ", heading)))
    return with_slashes_in_units(re.sub(f"{PER_PIECE_PATTERN}|{TOTAL_PATTERN}", "", words).strip("# "))


def _is_energy(word: str) -> bool:
    # “cal” is also short for calorimeter.
    return word not in ("cal", "j") and bool(re.fullmatch(_ENERGY_UNIT_PATTERN, word))


def _mentions(cells: Sequence[tuple[int, str]]) -> list[Mention]:
    """Normalise cells as units, leaving out the empty ones."""
    return [Mention(row, text) for row, cell in cells if (text := unit_text(cell)) not in ("", "-")]


TIME = PhysicalQuantity(
    # Names such as “time”, “tijdstip” and “t”.
    r"\btime|tijd|\b(?:elapsed|runtime|zeit|t)\b",
    {"s": 1, "min": 60, "h": 3600},
    {
        "s": "sec secs second seconds seconde seconden",
        "min": "mins minute minutes minuut minuten",
        "h": "hr hrs hour hours uur uren",
    },
    # Unconvertible units such as “ms” and “days”.
    r"ms|msec|millisecond\w*|days|dagen",
)
HEAT_RELEASE = PhysicalQuantity(
    # Names such as “hrr”, “brandvermogen” and “qdot”.
    r"hrr|rhr|heat ?(?:release|output)|vermogen|warmte-?(?:afgifte|productie)|\bpower\b"
    r"|^q(?:dot|tot|total|fire|max|conv|rad|[cft]|\d+|kw|mw)?\b",
    {"kW": 1, "MW": 1000, "W": 0.001},
    {"kW": "kilowatt kilowatts kj/s", "MW": "megawatt megawatts mj/s", "W": "watt watts j/s"},
    # Unconvertible units such as “btu/h” and “kw/m2”.
    r"gw|gigawatts?|[km]wth?|(?:btu|[km]?cal|[kmg]j)/(?:s|sec|min|h|hr|uur)|[km]?w/m\d?",
    # A wrong basis, such as “per kg” and “/ton”.
    r"(?:\bper |/ ?)(?:kg|kilo|kilogram|gram|ton|tonne)\b",
)
MASS = PhysicalQuantity(
    # Names such as “mass” and “totaalgewicht”.
    r"\bmass(?:kg)?\b|massa(?:kg)?\b|weight\b|gewicht\b|\bhoeveelheid\b",
    {"kg": 1, "ton": 1000, "g": 0.001},
    {"kg": "kgs kilo kilogram kilograms", "ton": "t tons tonne tonnes tonnen", "g": "gr gram grams"},
    # Unconvertible units such as “lbs” and “kg/m2”.
    r"lbs?|pounds?|kn|kt|(?:kg|ton)/m\d?",
)
CALORIFIC_VALUE = PhysicalQuantity(
    # Names such as “verbrandingswaarde” and “hu”.
    r"calorific value|heat of combustion|verbrandingswa(?:arde|rmte)|stookwaarde|calorische waarde|^h ?u\b",
    {"MJ/kg": 1, "kJ/kg": 0.001, "kWh/kg": 3.6},
    {
        "MJ/kg": "kj/g gj/t gj/ton gj/tonne mj/kilo mj/kilogram",
        "kJ/kg": "j/g mj/t mj/ton mj/tonne kj/kilo kj/kilogram",
        "kWh/kg": "mwh/t mwh/ton mwh/tonne kwh/kilo kwh/kilogram",
    },
    # Unconvertible units such as “btu/lb” and “mj/m3”.
    rf"{_ENERGY_UNIT_PATTERN}/(?:k?g|kilo|(?:kilo)?gram|t|ton|tonne|lb|l|liter|litre|m3)|kwh|kcal",
    PER_PIECE_PATTERN,
)
QUANTITIES = (TIME, HEAT_RELEASE, MASS, CALORIFIC_VALUE)


def is_unit(text: str) -> bool:
    """Whether a text, as `unit_text` gives it, is a unit of any quantity."""
    return bool(_OTHER_QUANTITY_UNIT_REGEX.fullmatch(text)) or any(
        text in quantity.spellings for quantity in QUANTITIES
    )
