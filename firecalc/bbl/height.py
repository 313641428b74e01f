"""Very tall and very deep buildings, for which the other rules do not suffice: articles 4.88 and 4.89."""

from collections.abc import Iterator

from firecalc.bbl.facts import BuildingFacts
from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.messages import N_, message
from firecalc.core.results import Verdict

_TALL = N_(
    "Above 70 m the other rules do not suffice. Show equal fire safety, or follow the SBRCURnet guide for "
    "tall buildings, in a separate report, and enter that as an equivalence."
)
_DEEP = N_(
    "Deeper than 8 m the other rules do not suffice. Show equal fire safety in a separate report, and enter "
    "that as an equivalence."
)


def check_height_and_depth(facts: BuildingFacts, room: Compartment) -> Iterator[RuleCheck]:
    """Give a check only where the article applies. It is never met: nothing calculates a whole building."""
    for topic, article, limit_m, actual_m, template in (
        (Topic.HEIGHT, "4.89(1)", 70, facts.top_m or 0, _TALL),
        (Topic.DEPTH, "4.89(2)", 8, facts.depth_m, _DEEP),
    ):
        if facts.is_new and actual_m > limit_m:
            yield RuleCheck(
                compartment=room.name,
                topic=topic,
                article=article,
                is_maximum=True,
                required=limit_m,
                provided=actual_m,
                unit="m",
                verdict=Verdict.UNDECIDED,
                reasons=[*facts.height_reasons(), message("separate_proof", template)],
            )
