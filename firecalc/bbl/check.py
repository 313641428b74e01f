"""Making the outcome of one rule from what it requires and what the compartment provides."""

from collections.abc import Iterable

from firecalc.bbl.inputs import Building
from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Verdict

ROUNDING = 1e-9


def check_limit(
    room: Compartment,
    topic: Topic,
    article: str,
    required: float | None,
    provided: float | None,
    unit: str,
    *,
    is_maximum: bool = False,
    reasons: Iterable[Message] = (),
) -> RuleCheck:
    """Compare what is provided with what is required. If either is unknown, the rule is undecided.

    A requirement of 0 is met without knowing what is provided.
    """
    verdict, reasons = Verdict.MET if required == 0 else Verdict.UNDECIDED, list(reasons)
    if required is not None and provided is not None:
        holds = provided <= required + ROUNDING if is_maximum else provided >= required - ROUNDING
        verdict = Verdict.MET if holds else Verdict.NOT_MET
    if verdict == Verdict.NOT_MET:
        reasons.append(message("way_out", N_("Change the design, or enter an equivalence with its proof.")))
    return RuleCheck(
        compartment=room.name,
        topic=topic,
        article=article,
        is_maximum=is_maximum,
        required=required,
        provided=provided,
        unit=unit,
        verdict=verdict,
        reasons=reasons,
    )


def enter_in_compartment(field: str) -> Message:
    """Give the sentence that asks for a missing field of the compartment."""
    template = N_("Enter “{label}” in the compartment's form, under “For the check against the Bbl”.")
    return message(f"enter_{field}", template, label=field_specs(Compartment)[field].label)


def enter_in_building(field: str) -> Message:
    """Give the sentence that asks for a missing field of the building."""
    template = N_("Enter “{label}” under “Bbl and equivalences”.")
    return message(f"enter_{field}", template, label=field_specs(Building)[field].label)
