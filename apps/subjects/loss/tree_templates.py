"""Event trees to start from. What only the engineer can know, such as the damage, is left empty."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from apps.projects.editor import free_name
from apps.ui.forms import default_data, texts_of
from apps.ui.wording import translated
from firecalc.core.messages import N_
from firecalc.loss.plant import Question, TreeOutcome


class TreeTemplate(NamedTuple):
    title: str
    questions: list[tuple[str, Mapping[str, Any], str, str]]
    """Each a name, how its chance is found, and what follows on yes and on no."""


def _tabled(key: str) -> dict[str, str]:
    return {"basis": "table", "statistic": key}


_WALL, _LEAVES, _SPREADS = (
    N_("The wall holds"),
    N_("The fire leaves its room"),
    N_("The fire takes the whole compartment"),
)
_SAVES, _STOPS = N_("The brigade saves the machine"), N_("The brigade stops the fire")
TEMPLATES = {
    "barrier": TreeTemplate(
        N_("Sprinkler and barrier"),
        [
            (N_("The sprinklers work"), {"basis": "sprinklers"}, N_("Fire controlled"), _WALL),
            (
                _WALL,
                _tabled("wall_rated_doors"),
                N_("Compartment lost"),
                N_("Neighbouring compartment lost too"),
            ),
        ],
    ),
    "rooms": TreeTemplate(
        N_("Rooms: K1 to K4"),
        [
            (N_("Flashover"), _tabled("flashover_all"), _LEAVES, N_("K1: confined to the room")),
            (_LEAVES, _tabled("leaves_room_all"), _SPREADS, N_("K2: room destroyed")),
            (
                _SPREADS,
                _tabled("leaves_compartment_all"),
                N_("K4: compartment destroyed"),
                N_("K3: part of the compartment"),
            ),
        ],
    ),
    "hall": TreeTemplate(
        N_("Production hall"),
        [
            (N_("Staff put the fire out"), {}, N_("Minor damage"), _SAVES),
            (_SAVES, {"basis": "brigade", "hrr_kw": 3000}, N_("Machine overhauled"), _STOPS),
            (_STOPS, {"basis": "brigade"}, N_("Machine destroyed"), N_("Hall destroyed")),
        ],
    ),
}


def with_template(texts: Mapping[str, str], name: str) -> dict[str, str]:
    """Add a template's rows to a form's texts, and start there each type fire that has no tree yet."""
    questions = TEMPLATES[name].questions
    taken = {
        text
        for field, text in texts.items()
        if field.startswith(("questions.", "outcomes.")) and field.endswith(".name")
    }
    asked = [row[0] for row in questions]
    ends = [step for row in questions for step in row[2:] if step not in asked]
    named = {step: free_name(translated(step), taken) for step in (*asked, *ends)}
    rows = {
        "questions": [
            default_data(Question)
            | dict(chance)
            | {"name": named[step], "if_yes": named[yes], "if_no": named[no]}
            for step, chance, yes, no in questions
        ],
        "outcomes": [default_data(TreeOutcome) | {"name": named[step]} for step in ends],
    }
    changed = {
        field: named[asked[0]]
        if field.startswith("type_fires.") and field.endswith(".start") and not text.strip()
        else text
        for field, text in texts.items()
    }
    for path, items in rows.items():
        for index, item in enumerate(items):
            changed |= texts_of({"row": ""} | item, f"{path}.added-{index}.")
    return changed
