"""What the pages read from revisions and advice."""

import pytest

from apps.reviews.models import Advice, Revision
from firecalc import Verdict


@pytest.mark.parametrize(
    ("decision", "verdict"), [("agreed", Verdict.MET), ("conditional", None), ("not_agreed", Verdict.NOT_MET)]
)
def test_advice_with_conditions_is_neither_green_nor_red(decision, verdict):
    assert Advice(decision=decision).verdict == verdict


def test_the_first_revision_has_none_before_it():
    assert [Revision(number=number).previous_number for number in (1, 2, 3)] == [None, 1, 2]
