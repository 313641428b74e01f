import pytest

from firecalc.project.subjects import SUBJECTS, parse_objective


@pytest.mark.parametrize(
    ("subject", "strict", "loose"),
    [
        ("escape", {"criteria": {"visibility_m": 30}}, {"criteria": {"visibility_m": None}}),
        ("escape", {"decided_by": "last_occupant"}, {"decided_by": "population"}),
        ("escape", {"consequence_class": "cc3"}, {"consequence_class": "cc2"}),
        ("structure", {"required_resistance_min": 90}, {"required_resistance_min": 60}),
        ("frame", {"limit": 1}, {"limit": 1.2}),
        ("frame", {"tests_people": True}, {"tests_people": False}),
        ("loss", {"acceptable_annual_loss": 10}, {"acceptable_annual_loss": 11}),
        (
            "loss",
            {"acceptance_line": [[10, 0.1], [1000, 0.001]]},
            {"acceptance_line": [[10, 0.2], [1000, 0.002]]},
        ),
    ],
)
def test_only_the_looser_direction_is_pointed_out(subject, strict, loose):
    strict, loose = (
        parse_objective({"name": "x", "subject": subject} | fields) for fields in (strict, loose)
    )
    loosened_criteria = SUBJECTS[subject].loosened_criteria
    assert (len(list(loosened_criteria(strict, loose))), list(loosened_criteria(loose, strict))) == (1, [])
