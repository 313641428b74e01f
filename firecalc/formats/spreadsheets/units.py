"""The physical quantities that can be read, and recognising their units in headings and rows of units."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from firecalc.formats.spreadsheets.grids import Cell
from firecalc.formats.spreadsheets.table import Column, normalise

_BRACKETS = r"[(\[{]([^)\]}]*)[)\]}]?"
# In “kg per stuk” and “kW totaal” only the first word is the unit.
PER_PIECE = (
    r"(?:\bper |\bp?/ ?|\bp\. ?)(?:stuks?|stk?|item|piece|pcs?|unit|eenheid|element|object|exemplaar)\b\.?"
    r"|\b(?:each|apiece|elk)\b"
)
TOTAL = r"\b(?:tot|total|totaal|totale|in all|sum|som)\b\.?"
_OTHER_QUANTITY = re.compile(
    r"(?:°|deg/?|o)?[cfk]|%|€|eur|euro|ppm|[kh]?pa|m?v|[kmg]?j|[cm]?m\^?[23]?|l|liter|mol/mol|mol/frac|vol/?%"
    r"|(?:[mk]?g|m\^?3?|l)/(?:s|min|h)|[a-z].*/(?:k?g|m|m\^?-?[23]|cm2|l|liter|meter)(?:/.*)?"
)
_LENGTH = r"(?:[cdk]?m|(?:kilo)?met(?:er|re)s?|ft|foot|feet)"
PER_SIZE = (
    r"(?:\bper[ -](?:10+ ?)?|/ ?|\bp\. ?)"
    r"(?:(?:unit|square|sq\.?|cubic|running|linear|lineal|vierkante|kubieke|strekkende|str\.?) ?)?"
    rf"(?:{_LENGTH}\^?[123]?|sqm|lm|rm|l|lit(?:er|re)|kuub|(?:floor |surface )?area|length|volume"
    r"|(?:vloer)?oppervlak\w*|lengte\w*|volume-?eenheid)\b"
)
_NAME_PER_SIZE = re.compile(
    rf"{PER_SIZE}|pu[av]\b|\bflux|densit|dichtheid|volumieke"
    r"|\b(?:soortelijke?|specifieke?) (?:gewicht|massa|\w*vermogen)"
    r"|\b(?:specific|areal|linear|surface) (?:mass|weight|heat release|hrr)"
    r"|(?<!\d )\b(?:m[123][ -]?|meter|oppervlakte)(?:gewicht|massa)"
    r"|(?:gewicht|massa?|weight) m[123]\b|(?:hrr|\bq)(?:''|′′|\")"
)
_AREA_OR_VOLUME = re.compile(r"\bm\^?-?[23]\b")
_ENERGY = r"(?:[kmg]?(?:j|wh|cal)|btu|(?:kilo|mega|giga)?(?:joules?|watt-?(?:uur|hours?)))"
# Units that are not converted. A column in one of them must not pass for one without a unit.
_UNCONVERTED = re.compile(
    r"\b(?:btu|gw|kcal|milliwatt|[km]wth?|ms|msec|days?|dagen|lbs?|pounds?|kn|mg|kt)\b"
    r"|%|/dt\b|\bm$"
)
THOUSANDS = r"(?:\bx|[×*]) ?1[.,]?000+\b|\b(?:thousands|duizend(?:en|tallen))\b"
_MULTIPLIER = re.compile(rf"{THOUSANDS}|(?:\bx|[×*]) ?10+\b|\b10\^-?\d|\b1e-?\d")
# These also stand for west, south, minimum, height and the like.
_AMBIGUOUS_WORDS = {"w", "s", "min", "h", "t", "g"}


def unit_text(cell: Cell) -> str:
    """Return a cell's text in the form in which units are compared: “(kW per m2)” becomes “kw/m2”."""
    text = re.sub(f"{PER_PIECE}|{TOTAL}", "", normalise(re.sub(r"(?<![A-Za-z])mW\b", "milliwatt", str(cell))))
    text = re.sub(r"^[\s(\[{/,:]*(in )?|[\s)\]}.:,]*$", "", text.replace("−", "-"))
    return re.sub(r" ?/ ?| per |(?<=[a-z]) (?=[a-z])", "/", text)


def with_energy_joined(text: str) -> str:
    """Make one word of a unit such as “kwh per kg”, or the “mj kg” in “calorific_value_mj_kg”."""
    text = re.sub(rf"\b({_ENERGY})(?: ?/ ?| per | p/)(?=[a-z])", r"\1/", text)
    return re.sub(rf"\b({_ENERGY}|kg)[ .·](kg|s)\b", r"\1/\2", text)


class Mention(NamedTuple):
    """A piece of text in the file, such as a unit or a note, with the number of its row."""

    row: int
    text: str


class StatedUnit(NamedTuple):
    """What a file says about a column's unit. If all fields are empty, it says nothing."""

    known: tuple[Mention, ...] = ()
    """The mentions of units of the quantity that is looked for."""
    unclear: Mention | None = None
    """A text that may be an unknown unit, or just a comment."""
    other: Mention | None = None
    """The unit of another quantity, so that the column cannot be meant."""
    is_per_size: bool = False
    """Whether `other` is a heading, which says that the values are per metre, m² or m³."""

    @property
    def unit(self) -> str | None:
        """The column's unit, if exactly one is stated and nothing is unclear."""
        units = {mention.text for mention in self.known}
        return units.pop() if len(units) == 1 and not self.unclear else None


@dataclass(frozen=True)
class PhysicalQuantity:
    """A quantity that a column can hold, such as time or mass, with its headings and its units."""

    name_pattern: str
    """A regular expression for the words that name it in a heading."""
    factors: Mapping[str, float]
    """The factor from each unit to the first, which is assumed where none is stated."""
    other_spellings: Mapping[str, str]
    """The other ways to write each unit, separated by spaces."""
    unconverted_pattern: str
    """A regular expression for its units that have no factor here."""
    wrong_basis_pattern: str = ""
    """A regular expression for words in a heading that make it another quantity, whatever its unit."""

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
        return bool(stated.known) or (column.name_matches(self.name_pattern) and not stated.other)

    def stated_unit(self, column: Column) -> StatedUnit:
        """Find what a column's heading and rows of units say about its unit."""
        in_rows = _mentions(column.unit_cells)
        brackets = [part for text in re.findall(_BRACKETS, column.heading) for part in re.split("[,;]", text)]
        in_brackets = _mentions([(column.header_row, part) for part in brackets])
        known = [
            Mention(row, self.spellings[text])
            for row, text in in_brackets + in_rows
            if text in self.spellings
        ]
        # A row of units holds nothing but units. Brackets may hold a remark, as in “HRR (cal)” over “kW”.
        unknown = [
            mention
            for mention in in_rows + ([] if known else in_brackets)
            if mention.text not in self.spellings
        ]
        # Some write “Time (m)” for minutes.
        lookalike = "m" if self is TIME and column.name_matches("time|tijd") else None
        if other := next(
            (mention for mention in unknown if is_unit(mention.text) and mention.text != lookalike), None
        ):
            return StatedUnit(other=other)
        words = _words_outside_brackets(column.heading)
        # “(kg)” does not make a whole mass of “Weight per m2”. A bare “m2” may name the room or the test.
        heading = " ".join([column.name, *(normalise(text) for _, text in column.unit_cells)])
        is_per_size = _NAME_PER_SIZE.search(heading) and not (self is TIME and known)
        if is_per_size or (_AREA_OR_VOLUME.search(words) and not known):
            return StatedUnit(other=Mention(column.header_row, column.heading), is_per_size=True)
        sure, unsure = [], []
        for text, is_sure in self._units_in_words(words, column.name_matches(self.name_pattern)):
            if is_sure:
                sure.append(Mention(column.header_row, text))
            elif not known and text != self.usual_unit:
                unsure.append(Mention(column.header_row, text))
        unclear = [mention for mention in unknown if not sure or mention in in_rows] + unsure
        unclear += [Mention(column.header_row, text) for text in _MULTIPLIER.findall(column.name)]
        if self.wrong_basis_pattern and (basis := re.search(self.wrong_basis_pattern, column.name)):
            unclear.append(Mention(column.header_row, basis[0]))
        return StatedUnit((*sure, *known), next(iter(unclear), None))

    def _units_in_words(self, words: str, name_matches: bool) -> Iterator[tuple[str, bool]]:
        """Yield the units in a heading outside its brackets, each with whether it is surely the column's."""
        if whole := self.unit_in(words):
            # A bare “T” is no tonne.
            yield from [(whole, True)] if words not in ("t", "g", "h") else ()
            return
        yield from ((text, False) for text in _UNCONVERTED.findall(words))
        words = re.sub(r"(hrr|rhr|time|tijd|massa?|\bq)(?=(?:kw|mw|min|sec|kg|ton)\b)", r"\1 ", words)
        for match in re.finditer(
            r"(\d ?)?([a-z]+)(/[a-z]+)?", re.sub(f"({self.name_pattern}) ?/", r"\1 ", words)
        ):
            amount, word, divisor = match.groups(default="")
            if unit := self.spellings.get(word + divisor):
                # In “HRR 2 MW” it may name the test.
                if word not in _AMBIGUOUS_WORDS:
                    yield unit, not amount or unit == self.usual_unit
                elif name_matches and match.start():
                    yield unit, not amount and not match.string[match.end() :].strip(" .:")
            elif (divisor and word in self.spellings and word not in _AMBIGUOUS_WORDS) or _is_energy(word):
                yield word + divisor, False


def _words_outside_brackets(heading: str) -> str:
    """Normalise a heading, without its brackets and without words such as “each” and “total”."""
    # In lower case, mW would pass for MW.
    words = normalise(re.sub(r"(?<![A-Za-z])mW\b", "milliwatt", re.sub(_BRACKETS, " ", heading)))
    return with_energy_joined(re.sub(f"{PER_PIECE}|{TOTAL}", "", words).strip("# "))


def _is_energy(word: str) -> bool:
    # “cal” is also short for calorimeter.
    return word not in ("cal", "j") and bool(re.fullmatch(_ENERGY, word))


def _mentions(cells: Sequence[tuple[int, str]]) -> list[Mention]:
    """Normalise cells as units, leaving out the empty ones."""
    return [Mention(row, text) for row, cell in cells if (text := unit_text(cell)) not in ("", "-")]


TIME = PhysicalQuantity(
    r"\btime|tijd|\b(?:elapsed|runtime|zeit|t)\b",
    {"s": 1, "min": 60, "h": 3600},
    {
        "s": "sec secs second seconds seconde seconden",
        "min": "mins minute minutes minuut minuten",
        "h": "hr hrs hour hours uur uren",
    },
    r"ms|msec|millisecond\w*|days|dagen",
)
HEAT_RELEASE = PhysicalQuantity(
    r"hrr|rhr|heat ?(?:release|output)|vermogen|warmte-?(?:afgifte|productie)|\bpower\b"
    r"|^q(?:dot|tot|total|fire|max|conv|rad|[cft]|\d+|kw|mw)?\b",
    {"kW": 1, "MW": 1000, "W": 0.001},
    {"kW": "kilowatt kilowatts kj/s", "MW": "megawatt megawatts mj/s", "W": "watt watts j/s"},
    r"gw|gigawatts?|[km]wth?|(?:btu|[km]?cal|[kmg]j)/(?:s|sec|min|h|hr|uur)|[km]?w/m\d?",
    r"(?:\bper |/ ?)(?:kg|kilo|kilogram|gram|ton|tonne)\b",
)
MASS = PhysicalQuantity(
    r"\bmass(?:kg)?\b|massa(?:kg)?\b|weight\b|gewicht\b|\bhoeveelheid\b",
    {"kg": 1, "ton": 1000, "g": 0.001},
    {"kg": "kgs kilo kilogram kilograms", "ton": "t tons tonne tonnes tonnen", "g": "gr gram grams"},
    r"lbs?|pounds?|kn|kt|(?:kg|ton)/m\d?",
)
CALORIFIC_VALUE = PhysicalQuantity(
    r"calorific value|heat of combustion|verbrandingswa(?:arde|rmte)|stookwaarde|calorische waarde|^h ?u\b",
    {"MJ/kg": 1, "kJ/kg": 0.001, "kWh/kg": 3.6},
    {
        "MJ/kg": "kj/g gj/t gj/ton gj/tonne mj/kilo mj/kilogram",
        "kJ/kg": "j/g mj/t mj/ton mj/tonne kj/kilo kj/kilogram",
        "kWh/kg": "mwh/t mwh/ton mwh/tonne kwh/kilo kwh/kilogram",
    },
    rf"{_ENERGY}/(?:k?g|kilo|(?:kilo)?gram|t|ton|tonne|lb|l|liter|litre|m3)|kwh|kcal",
    PER_PIECE,
)
QUANTITIES = (TIME, HEAT_RELEASE, MASS, CALORIFIC_VALUE)


def is_unit(text: str) -> bool:
    """Whether a text, as `unit_text` gives it, is a unit of any quantity."""
    return bool(_OTHER_QUANTITY.fullmatch(text)) or any(text in quantity.spellings for quantity in QUANTITIES)
