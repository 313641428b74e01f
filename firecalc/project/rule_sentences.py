"""The conclusion's sentences on one rule of the Bbl. Each names the compartment, article and numbers."""

from firecalc.building.rules import RuleCheck, Topic
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Verdict
from firecalc.project.equivalences import EquivalenceResult

# Each topic as it stands inside a sentence.
TOPIC_PHRASES = {
    Topic.SIZE: N_("the size"),
    Topic.STOREY_SHARE: N_("the size of the ward"),
    Topic.WBDBO: N_("the WBDBO"),
    Topic.STRUCTURE: N_("the fire resistance of the structure"),
    Topic.ESCAPE_FLOORS: N_("the fire resistance of the floors and stairs"),
    Topic.DISTANCE: N_("the walking distance"),
    Topic.EXITS: N_("the number of exits"),
    Topic.CAPACITY: N_("the capacity of the exits"),
    Topic.HEIGHT: N_("the height"),
    Topic.DEPTH: N_("the depth"),
    Topic.OTHER: N_("the other requirement"),
}
_TOO_MUCH = N_(
    "In “{name}”, {label} is {provided} {unit}; article {article}({paragraph}) allows at most {required} "
    "{unit}."
)
_TOO_LITTLE = N_(
    "In “{name}”, {label} is {provided} minutes; article {article}({paragraph}) asks at least {required}."
)
_FAILED = {
    Topic.EXITS: N_(
        "In “{name}”, the number of usable exits is {provided}; article {article}({paragraph}) asks at least "
        "{required}."
    ),
    Topic.CAPACITY: N_(
        "In “{name}”, the exits have a capacity of {provided} people; article {article}({paragraph}) asks it "
        "for all {required} occupants."
    ),
}
_NOT_SHOWN = N_("For “{name}”, it is not shown that {label} meets article {article}({paragraph}).")
_BEYOND_THE_RULES = N_(
    "For “{name}”, {label} of the building ({provided} m) exceeds {required} m, and the equal fire safety "
    "that article {article}({paragraph}) then asks is not shown."
)
_WHOLE_BUILDING = (Topic.HEIGHT, Topic.DEPTH)


def _about(check: RuleCheck, code: str, template: str, **others: str) -> Message:
    """Fill a template with those facts of the check that it has a placeholder for."""
    numbers = {name: round(getattr(check, name) or 0, 2) for name in ("required", "provided")}
    named = {"name": check.compartment, "label": TOPIC_PHRASES[check.topic], "unit": check.unit}
    values = numbers | named | check.citation | others
    return message(code, template, **{key: values[key] for key in values if f"{{{key}}}" in template})


def describe_shortfall(check: RuleCheck) -> Message:
    """Say how a rule is not met, or not shown."""
    if check.verdict == Verdict.NOT_MET:
        template = _FAILED.get(check.topic, _TOO_MUCH if check.is_maximum else _TOO_LITTLE)
        return _about(check, "rule_not_met", template)
    return _about(
        check, "rule_undecided", _BEYOND_THE_RULES if check.topic in _WHOLE_BUILDING else _NOT_SHOWN
    )


def describe_action(check: RuleCheck) -> Message:
    """Say who must do what about a rule that is not met, or not shown."""
    if check.verdict == Verdict.NOT_MET:
        template = N_(
            "The designer must bring {label} of “{name}” in line with article {article}({paragraph}), unless "
            "the engineer shows an equivalent measure."
        )
    elif check.topic in _WHOLE_BUILDING:
        template = N_(
            "The engineer must show in a separate report that “{name}” meets article {article}({paragraph})."
        )
    else:
        template = N_(
            "The engineer must complete or correct the input for {label} of “{name}” (article "
            "{article}({paragraph}))."
        )
    return _about(check, "rule", template)


def describe_proof(claim: EquivalenceResult, check: RuleCheck | None) -> Message:
    """Say that an equivalence is shown. `check` is the rule that it replaces, if that is a checked one."""
    values = {"label": TOPIC_PHRASES[claim.topic], "name": claim.compartment, "objective": claim.objective}
    if check is None:
        template = N_(
            "For {label} of “{name}”, an equivalence is claimed; the objective “{objective}” shows it."
        )
        return message("claim_met", template, **values)
    if check.verdict == Verdict.NOT_MET:
        template = N_(
            "For {label} of “{name}”, the design departs from article {article}({paragraph}) (required "
            "{required}{unit}, provided {provided}{unit}); the objective “{objective}” shows that it is "
            "equivalent."
        )
        return _about(check, "claim_met", template, objective=claim.objective, unit=f" {check.unit}".rstrip())
    template = N_(
        "For {label} of “{name}” (article {article}({paragraph})), an equivalence is claimed; the objective "
        "“{objective}” shows it."
    )
    return message("claim_met", template, **values, **check.citation)
