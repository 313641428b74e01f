"""Doubts about mistakes in an event tree that keep fires away from its worst outcomes."""

from collections.abc import Iterator
from functools import cache

from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt
from firecalc.loss.inputs import LossSituation
from firecalc.loss.plant import Plant, ProbabilityBasis
from firecalc.scenario.usual_ranges import CHECK_THE_VALUE

_YES_IS_GOOD = (
    ProbabilityBasis.SPRINKLERS,
    ProbabilityBasis.SYSTEM,
    ProbabilityBasis.BRIGADE,
    ProbabilityBasis.BEFORE_FLASHOVER,
)


def swapped_answer_doubts(plant: Plant) -> Iterator[Notice]:
    """Doubt a question whose favourable answer leads to the greater loss.

    This is only for questions whose meaning is known; an entered one can be put either way.
    """
    questions = {item.name: item for item in plant.questions}
    losses = {item.name: float(plant.loss(item)) for item in plant.outcomes}

    @cache
    def worst(name: str) -> float:
        """Give the greatest loss that this question or outcome can lead to."""
        if name in losses:
            return losses[name]
        return max(worst(questions[name].if_yes), worst(questions[name].if_no))

    # A question that no fire reaches may lead round in a circle.
    reached: set[str] = set()
    level = {fire.start for fire in plant.type_fires}
    while level := level & set(questions) - reached:
        reached |= level
        level = {name for fork in level for name in (questions[fork].if_yes, questions[fork].if_no)}
    template = N_("At “{name}”, the favourable answer leads to a greater loss than the other one.")
    advice = N_("Check that “yes” and “no” are not swapped.")
    for index, question in enumerate(plant.questions):
        if question.name in reached and question.basis in (*_YES_IS_GOOD, ProbabilityBasis.FLASHOVER):
            good, bad = (
                (question.if_yes, question.if_no)
                if question.basis in _YES_IS_GOOD
                else (question.if_no, question.if_yes)
            )
            if worst(good) > worst(bad):
                fields = [f"scenario.questions[{index}].{link}" for link in ("if_yes", "if_no")]
                yield doubt("swapped_answers", template, fields, advice, name=question.name)


def small_peak_doubts(situation: LossSituation) -> Iterator[Notice]:
    """Doubt entered peaks that are so low that no type fire can end in the worst outcome.

    A fire that never outgrows what the brigade can handle is always attacked in time.
    """
    plant = situation.scenario
    limited = [index for index, fire in enumerate(plant.type_fires) if fire.peak_kw is not None]
    # The heat release for flashover is not known before the run, which has its own warning.
    if not limited or plant.asks_flashover:
        return
    paths = list(situation.trees({}).paths())
    worst = max((path.outcome for path in paths), key=plant.loss)
    if not any(path.probability for path in paths if path.outcome == worst):
        template = N_("With the peaks that are entered, no type fire can end in “{name}”.")
        fields = [f"scenario.type_fires[{index}].peak_kw" for index in limited]
        yield doubt("small_peaks", template, fields, CHECK_THE_VALUE, name=worst.name)
