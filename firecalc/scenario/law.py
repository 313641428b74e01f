"""What passes between a subject and the check against the Bbl, neither of which imports the other."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.messages import N_, Message, message
from firecalc.scenario.inputs import Scenario


class LegalRequirements(Protocol):
    """What the Bbl asks of a scenario's compartment."""

    @property
    def is_existing_building(self) -> bool: ...

    @property
    def resistance_min(self) -> float | None:
        """The fire resistance of the main structure: 0 if none is asked, and None if it is not known."""


class Evidence(NamedTuple):
    """A value that a scenario holds, and the sentence to print if it overrules the stated value."""

    value: float
    reason: Message


class BuildingEvidence(NamedTuple):
    """What one scenario says about the building. The check against the Bbl takes the less favourable."""

    compartment: str
    top_floor_m: Evidence | None = None
    floor_level_m: float = 0.0
    """Negative below the measuring level."""
    permanent_load_mj_m2: float | None = None
    resistance_min: Evidence | None = None


class MemberFailure(NamedTuple):
    """A structural member of a scenario, and the time after which it fails in the standard fire."""

    minutes: float
    member: str
    scenario: str


@dataclass(frozen=True)
class ClaimedRule:
    """The rule of one compartment for which the engineer claims an equivalence."""

    topic: Topic
    checks: Sequence[RuleCheck]
    """Its rows in the check against the Bbl. There are none while that check is switched off."""
    scenarios: Sequence[Scenario]
    """The scenarios that are offered as proof."""
    member_failures: Sequence[MemberFailure]
    """Of all scenarios of the compartment, the soonest first."""

    @property
    def required(self) -> float:
        """The most that any of its rows asks."""
        return max((check.required or 0 for check in self.checks), default=0)

    def unknown_requirement(self) -> Iterator[Message]:
        """The gap in a proof that must be measured against a requirement, if that is not known."""
        is_unknown = not self.checks or any(check.required is None for check in self.checks)
        if self.topic != Topic.OTHER and is_unknown:
            template = N_(
                "What the rule asks is not known, so the proof cannot be measured against it. Switch on the "
                "check against the Bbl, and complete its input."
            )
            yield message("unknown_requirement", template)
