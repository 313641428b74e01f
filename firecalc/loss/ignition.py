"""Where in the plant a fire starts, in what, and as which type fire.

Any number may be an array of samples.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf
from typing import Any

from firecalc.core.inputs import (
    LONGEST_NAME,
    Choice,
    Input,
    InputRule,
    entry,
    name_entry,
    required_where_applicable,
)
from firecalc.core.messages import N_
from firecalc.core.tables import key_rule, read_table, rows_by_key


class Sector(Choice):
    """The kinds of industry in the Swedish fire statistics of 1996 (Lund 3100, table 3.1)."""

    ALL = "all", N_("All industry")
    MULTI_TENANT = "multi_tenant", N_("Multi-tenant industrial building")
    CHEMICAL = "chemical", N_("Chemical industry")
    FOOD = "food", N_("Food industry")
    METAL = "metal", N_("Metal and machine industry")
    TEXTILE = "textile", N_("Textile industry")
    WOOD = "wood", N_("Timber industry")
    OTHER = "other", N_("Other manufacturing")
    REPAIR = "repair", N_("Repair shop")
    WAREHOUSE = "warehouse", N_("Warehouse")


# The number of fires behind each column of table 3.1.
_SECTOR_FIRES = dict(zip(list(Sector)[1:], (66, 132, 79, 372, 25, 378, 308, 118, 63), strict=True))


def link_entry(label: str, help: str = "") -> Any:
    """Declare a field that holds the name of a row in another list."""
    return entry(label, "", max_length=LONGEST_NAME, help=help)


def _share_entry() -> Any:
    return entry(N_("Share"), None, unit="%", ge=1e-6, le=100, help=N_("Empty: by the statistics."))


class PlantPart(Input):
    """A part of the plant, with its share of the fires. `judgement` multiplies its fires."""

    name: str = name_entry()
    space: str = entry(N_("Kind of space"), "", max_length=40)
    share: float | None = _share_entry()
    judgement: float = entry(
        N_("Judgement factor"), 1.0, ge=0.01, le=100, help=N_("Above 1: more fires than usual.")
    )

    def rules(self) -> Iterator[InputRule]:
        yield key_rule("loss/spaces", "space", self.space)

    def percent(self, sector: Sector) -> Any:
        """Give its percentage of the fires, entered or by the statistics; 0 where those have no fire."""
        if self.share is not None:
            return self.share
        row = rows_by_key("loss/spaces").get(self.space, {})
        fires = _SECTOR_FIRES if sector == Sector.ALL else {sector: 1}
        return sum(float(row.get(name) or 0) * count for name, count in fires.items()) / sum(fires.values())


class IgnitionSource(Input):
    """A source of ignition in a part of the plant, and the type fire that it leads to."""

    name: str = name_entry("")
    part: str = link_entry(N_("Part of the plant"))
    igniter: str = entry(N_("First thing to burn"), "", max_length=40)
    share: float | None = _share_entry()
    fire: str = link_entry(N_("Type fire"), N_("Empty: it can do no harm."))

    def rules(self) -> Iterator[InputRule]:
        yield key_rule("loss/igniters", "igniter", self.igniter)

    def percent(self, sector: Sector, space: str) -> Any:
        """Give its percentage of the fires in its part, entered or by the statistics."""
        return _igniter_percents(sector, space).get(self.igniter, 0.0) if self.share is None else self.share


@cache
def _igniter_percents(sector: Sector, space: str) -> dict[str, float]:
    """Give the percentage of the fires by the first thing to burn.

    They are for this kind of space where Lund 3100 has them, and else for the whole sector.
    """
    rows = [row for row in read_table("loss/ignitions") if row["sector"] == sector]
    rows = [row for row in rows if row["space"] == space] or [row for row in rows if not row["space"]]
    total = sum(int(row["fires"]) for row in rows)
    return {row["igniter"]: 100 * int(row["fires"]) / total for row in rows}


class TypeFire(Input):
    """A representative fire that grows as α·t² up to a peak. Its event tree begins at `start`."""

    name: str = name_entry()
    start: str = link_entry(N_("First question or outcome"))
    item: str = entry(N_("What burns"), "", max_length=40)
    amount: float = entry(
        N_("Amount"), 1.0, ge=0.01, le=1e5, help=N_("In pieces, m or m², as the item says.")
    )
    growth_kw_s2: float | None = entry(
        N_("Growth rate"),
        None,
        unit="kW/s²",
        ge=1e-5,
        le=10,
        help=N_("Slow 0.0029, medium 0.0117, fast 0.046, ultra-fast 0.187."),
    )
    peak_kw: float | None = entry(
        N_("Highest heat release"),
        None,
        unit="kW",
        ge=1,
        le=1e7,
        help=N_("With all it ignites. Empty: the item's, or without limit."),
    )

    def rules(self) -> Iterator[InputRule]:
        yield key_rule("loss/burning_items", "item", self.item)
        yield from required_where_applicable(self, "start", *([] if self.item else ["growth_kw_s2"]))

    @property
    def rate_kw_s2(self) -> Any:
        """The growth rate α: as entered, or else the burning item's."""
        return (
            float(rows_by_key("loss/burning_items")[self.item]["growth_kw_s2"])
            if self.growth_kw_s2 is None
            else self.growth_kw_s2
        )

    @property
    def highest_kw(self) -> Any:
        """The peak heat release: as entered, or else the burning item's, or else infinite."""
        if self.peak_kw is not None:
            return self.peak_kw
        return (
            self.amount * float(rows_by_key("loss/burning_items")[self.item]["hrr_kw"]) if self.item else inf
        )


@dataclass(frozen=True)
class FireShares:
    """The fractions of the plant's fires by part and by source, after the judgement factors.

    Within each list they are scaled to add up to 1.
    """

    judgement: Any
    """The factor by which the judgement factors together change the plant's frequency."""
    parts: Mapping[str, Any]
    """By the part's name."""
    sources: Sequence[Any]
    """In the order of the plant's sources."""

    @classmethod
    def of(
        cls, sector: Sector, parts: Sequence[PlantPart], sources: Sequence[IgnitionSource]
    ) -> "FireShares":
        """Share the fires out over the parts, and within each part over its sources."""
        judged_percents = {part.name: part.judgement * part.percent(sector) for part in parts} or {"": 1.0}
        total = sum(judged_percents.values())
        shares = {name: value / total for name, value in judged_percents.items()}
        spaces = {part.name: part.space for part in parts}
        percents = [source.percent(sector, spaces.get(source.part, "")) for source in sources]
        totals_by_part = {
            name: sum(
                percent for percent, source in zip(percents, sources, strict=True) if source.part == name
            )
            for name in shares
        }
        return cls(
            total / (sum(part.percent(sector) for part in parts) if parts else 1.0),
            shares,
            [
                shares[source.part] * percent / totals_by_part[source.part]
                for percent, source in zip(percents, sources, strict=True)
            ],
        )
