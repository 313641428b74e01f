"""The properties from which the subjects' templates choose a verdict, a warning or a mark."""

import pytest

from firecalc.core.messages import message
from firecalc.core.results import Doubt, DoubtStatus, Judgement, Verdict
from firecalc.escape.results import DesignCase
from firecalc.frame.analysis import RiskComparison
from firecalc.frame.risks import Stake
from firecalc.loss.analysis import CriterionVerdict
from firecalc.loss.economics import appraise
from tests.support.scenarios import plant, result_of, shop, steel

MET, NOT_MET, UNDECIDED = Verdict.MET, Verdict.NOT_MET, Verdict.UNDECIDED


def withheld(result, by_numbers):
    judgement = Judgement(verdict=by_numbers, conclusion=result.conclusion)
    return result.model_copy(update={"verdict": UNDECIDED, "by_numbers": judgement})


@pytest.mark.parametrize(
    ("status", "by_numbers", "shown"),
    [
        (DoubtStatus.OPEN, MET, UNDECIDED),
        (DoubtStatus.OPEN, NOT_MET, NOT_MET),
        (DoubtStatus.JUSTIFIED, MET, MET),
    ],
)
def test_no_steel_member_is_met_while_a_doubt_is_open(status, by_numbers, shown):
    result = result_of(steel()).model_copy(update={"doubts": [Doubt.model_construct(status=status)]})
    assert result.verdict_on_part(by_numbers) == shown


def test_only_a_withheld_pass_is_called_met_by_the_numbers():
    result = result_of(steel()).model_copy(update={"by_numbers": None})
    assert not result.is_met_but_withheld
    assert withheld(result, MET).is_met_but_withheld
    assert not withheld(result, NOT_MET).is_met_but_withheld


def test_a_method_outside_its_limits_qualifies_only_a_verdict_that_is_given():
    result = result_of(steel()).model_copy(update={"by_numbers": None, "notices": []})
    outside = result.model_copy(update={"notices": [message("outside_parametric", "")]})
    assert not result.has_verdict_outside_limits
    assert outside.has_verdict_outside_limits
    assert not withheld(outside, MET).has_verdict_outside_limits


def test_a_withheld_verdict_does_not_overrule_monte_carlo():
    result = result_of(steel()).model_copy(update={"verdict": MET, "by_numbers": None})

    def sampled(verdict):
        judgement = Judgement(verdict=verdict, conclusion=result.conclusion)
        return result.model_copy(update={"monte_carlo": judgement})

    assert not result.overrules_monte_carlo
    assert not sampled(MET).overrules_monte_carlo
    assert sampled(NOT_MET).overrules_monte_carlo
    assert not withheld(sampled(MET), MET).overrules_monte_carlo


@pytest.mark.parametrize(("queueing_s", "governs"), [(None, True), (31, True), (30, False)])
def test_queueing_governs_when_slower_than_walking_or_without_a_free_exit(queueing_s, governs):
    assert DesignCase.model_construct(queueing_s=queueing_s, walking_s=30).queueing_governs == governs


@pytest.mark.parametrize(("margin_s", "is_negative"), [(None, False), (0, False), (-1, True)])
def test_a_margin_of_zero_or_without_an_aset_is_not_negative(margin_s, is_negative):
    assert DesignCase.model_construct(margin_s=margin_s).has_negative_margin == is_negative


def test_a_failure_probability_is_not_tested_without_a_standard():
    result = result_of(shop())
    assert result.has_probability_to_test
    assert not result.model_copy(update={"conclusion": message("no_standard", "")}).has_probability_to_test
    assert not result.model_copy(update={"monte_carlo": None}).has_probability_to_test


@pytest.mark.parametrize(
    ("verdict", "equivalence", "answer"),
    [
        (MET, "equivalent", "yes"),
        (NOT_MET, "not equivalent", "no"),
        (UNDECIDED, "not comparable", "not tested"),
    ],
)
def test_a_verdict_in_a_word(verdict, equivalence, answer):
    assert RiskComparison(stake=Stake.PEOPLE, reference=1, verdict=verdict).label == equivalence
    assert CriterionVerdict(criterion="", verdict=verdict).answer == answer


def test_a_measure_that_breaks_even_loses_no_money():
    # Without interest, ten years of 100 repay 1000.
    assert not appraise(100, 1000, 0, interest=0, years=10).loses_money
    assert appraise(100, 1001, 0, interest=0, years=10).loses_money


def test_the_checks_on_a_loss_explain_only_a_decided_verdict():
    result = result_of(plant()).model_copy(update={"verdict": NOT_MET})
    assert result.checks_explain_verdict
    assert not withheld(result, MET).checks_explain_verdict
    assert not result.model_copy(update={"checks": []}).checks_explain_verdict
