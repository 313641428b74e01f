"""Doubts about the reference design that a FRAME equivalence is measured against."""

from collections.abc import Iterator, Sequence

import numpy as np

from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import Floats
from firecalc.frame.answer_changes import BURDENS, is_more_favourable, is_untouched
from firecalc.frame.answers import Answers
from firecalc.frame.inputs import FrameSituation
from firecalc.frame.risks import Stake, calculate_risks

# The factor by which an answer of the reference may be worse than the design's.
REFERENCE_TOLERANCE = 2
# With all of these at their default, the form says that the building has no means at all to fight a fire.
_BASIC_QUESTIONS = (
    "reserve",
    "water_m3",
    "main",
    "outlets_70_mm",
    "outlets_80_mm",
    "outlets_110_mm",
    "pressure_bar",
    "extinguishers",
    "hose_reels",
    "training",
    "has_watch",
    "has_call_points",
    "warns_occupants",
)
_OTHER_BURDENS = (
    "mobile_load_mj_m2",
    "permanent_load_mj_m2",
    "mezzanine_area_m2",
    "mezzanine_load_mj_m2",
    "mezzanine_height_m",
    "evacuation_time_s",
    "value_eur",
    "added_value_share",
    "level",
    "floor_height_m",
)
# The use, the site and the basic provisions. No rule asks that a reference is worse in these.
_CIRCUMSTANCES = (
    *("contents_class", "sensitivities", "activity", "heating", "generator", "energy", "electrics"),
    *("explosion", "dust", "painting", "has_welding", "has_woodworking", "has_special_hazard"),
    *("mobilities", "has_limited_perception", "may_panic", "replacement", "business"),
    *("access_sides", "is_narrow", "has_unreachable_loft", "arrival", "public_brigade"),
    *("reserve", "water_m3", "main", "outlets_70_mm", "outlets_80_mm", "outlets_110_mm", "pressure_bar"),
    *("extinguishers", "hose_reels", "score_overrides"),
)
# The answers that go with a choice, and so are copied together with it.
_COMPANIONS = {
    "contents_class": ("mobile_load_mj_m2", "sprinkler_density_mm_min"),
    "business": ("added_value_share",),
}


def reference_doubts(
    answers: Answers, reference: FrameSituation, stakes: Sequence[Stake]
) -> Iterator[Notice]:
    """Doubt a reference that is unanswered, another building, or worse off than the design.

    Any design is equivalent to a reference that is bad enough.
    """
    reference_answers = reference.answers()
    advice = N_("Let the reference describe the same building, as the rules would have it.")
    lacks_basics = is_untouched(reference_answers, _BASIC_QUESTIONS) and not is_untouched(
        answers, _BASIC_QUESTIONS
    )
    if lacks_basics or is_untouched(reference.scenario, field_specs(Answers)):
        template = N_("In the reference, the questions on water, alarm and first attack are not answered.")
        yield doubt("reference_unanswered", template, ["reference.reserve"], advice)
    template = N_(
        "{label}: the reference has {other} and this design {value}, so they are hardly the same building."
    )
    for name in (*BURDENS, *_OTHER_BURDENS, "height_m", "content_size_m"):
        value, other = getattr(answers, name) or 0, getattr(reference_answers, name) or 0
        is_far_better = (
            value > REFERENCE_TOLERANCE * other
            if name == "content_size_m"
            else is_more_favourable(name, value, other, REFERENCE_TOLERANCE)
        )
        if is_far_better:
            fields, label = [f"reference.{name}", f"scenario.{name}"], field_specs(Answers)[name].label
            yield doubt("other_reference", template, fields, advice, label=label, value=value, other=other)
    yield from _circumstance_doubts(answers, reference_answers, stakes)


def _circumstance_doubts(design: Answers, reference: Answers, stakes: Sequence[Stake]) -> Iterator[Notice]:
    """Doubt a design that passes, but would fail against a reference with its own circumstances."""

    def risks(answers: Answers) -> Floats:
        values = [risk.value for risk in calculate_risks(answers).risks if risk.stake in stakes]
        return np.array([np.inf if value is None else value for value in values])

    def with_design_answers(names: Sequence[str]) -> Answers:
        """Give the reference with the design's answers to these questions."""
        changed = [field for name in names for field in (name, *_COMPANIONS.get(name, ()))]
        return reference.model_copy(update={field: getattr(design, field) for field in changed})

    reference_risks, design_risks = risks(reference), risks(design)
    differing = [name for name in _CIRCUMSTANCES if getattr(design, name) != getattr(reference, name)]
    worse = [name for name in differing if (risks(with_design_answers([name])) < reference_risks).any()]
    if (design_risks > reference_risks).any():
        return
    # Some answers count only together, such as a reserve and its amount of water.
    fair_risks = np.minimum(risks(with_design_answers(worse)), risks(with_design_answers(differing)))
    if not (design_risks > fair_risks).any():
        return
    template = N_(
        "{label}: the reference is worse off than this design. With the same circumstances in both, this "
        "design is the riskier one."
    )
    advice = N_("Give the reference the same answer, or say why this difference is a measure.")
    for name in worse or differing:
        fields, label = [f"reference.{name}", f"scenario.{name}"], field_specs(Answers)[name].label
        yield doubt("worse_reference", template, fields, advice, label=label)
