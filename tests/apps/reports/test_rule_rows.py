"""What the table of Bbl rules says about a rule and the equivalences that are claimed for it."""

import pytest
from django.utils import translation

from apps.reports.conclusions import ShownEquivalence, claims, rule_rows
from firecalc import ProjectResults, Verdict
from firecalc.bbl.inputs import Equivalence
from tests.support.buildings import building, claim, room


def argued(topic, **fields):
    """An equivalence that is proved in words only."""
    return claim(topic, objective="", proof="See the annex.", **fields)


def distance_row(walking_distance_m, *equivalences):
    project = building(room(walking_distance_m=walking_distance_m), equivalences=list(equivalences))
    return next(row for row in rule_rows(ProjectResults(project, {})) if row.check.topic == "distance")


def test_a_failed_rule_advises_an_equivalence_until_one_is_claimed():
    unclaimed, claimed = distance_row(100), distance_row(100, argued("distance"))
    assert "way_out" in [reason.code for reason in unclaimed.reasons]
    assert claimed.reasons == [reason for reason in unclaimed.reasons if reason.code != "way_out"]
    assert claimed.is_explained


@pytest.mark.parametrize(
    ("verdict", "is_met"),
    [(Verdict.MET, True), (Verdict.NOT_MET, False), (Verdict.UNDECIDED, False), (None, False)],
)
def test_only_a_proved_equivalence_takes_the_place_of_its_rule(verdict, is_met):
    assert ShownEquivalence(1, Equivalence.parse(claim("size")), verdict, None).is_met == is_met


def test_a_topic_is_translated_but_the_engineers_name_for_a_rule_is_not():
    project = building(room(), equivalences=[argued("distance"), argued("other", rule="Summary")])
    with translation.override("nl"):
        assert [item.rule_name for item in claims(ProjectResults(project, {}))] == ["Loopafstand", "Summary"]
