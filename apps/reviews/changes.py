"""What differs between two versions of a project, in the reader's words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from django.utils.translation import gettext

from apps.scenarios.subject_pages import pages_of
from apps.ui.descriptions import value_text
from apps.ui.layout import spec_at
from apps.ui.numbers import NOTHING
from apps.ui.wording import translated
from firecalc import Project, ProjectResults
from firecalc.core.errors import location_of
from firecalc.core.inputs import LONGEST_PROSE, FieldSpec, Input, field_specs, value_at
from firecalc.project.differences import differences
from firecalc.project.subjects import SUBJECTS

_KINDS = {
    "objectives": "criteria",
    "project": "texts",
    "narrative": "texts",
    "stakeholders": "texts",
    "measures": "texts",
    "equivalences": "texts",
}


@dataclass(frozen=True)
class Change:
    """One difference between two versions, with its place and both values as text."""

    kind: str
    """`inputs`, `criteria`, `texts` or `results`."""
    place: str
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.place}: {self.old} → {self.new}"

    def words(self) -> list[tuple[str, str, str]]:
        """Compare two texts word by word. Each stretch is what stays, what went and what came."""
        old, new = (re.findall(r"\S+\s*", text) for text in (self.old, self.new))
        return [
            ("".join(old[a:b]), "", "") if tag == "equal" else ("", "".join(old[a:b]), "".join(new[c:d]))
            for tag, a, b, c, d in SequenceMatcher(None, old, new).get_opcodes()
        ]


def changes(old: ProjectResults, new: ProjectResults) -> list[Change]:
    """List every difference in the input, and those in the main results."""
    found: list[Change] = []
    for name, spec in field_specs(Project).items():
        found += _in_field(
            spec, getattr(old.project, name), getattr(new.project, name), _KINDS.get(name, "inputs"), []
        )
    return found + list(_in_results(old, new))


def _text(value: Any, spec: FieldSpec) -> str:
    if isinstance(value, list):
        return " ".join(value_text([pair]) for pair in value)[:2000]
    return NOTHING if value in (None, "") else value_text(value, spec.unit)


def _in_field(spec: FieldSpec, old: Any, new: Any, kind: str, place: list[str]) -> Iterator[Change]:
    label = translated(spec.label)
    if old == new:
        return
    if spec.is_list and any(isinstance(row, Input) for row in (*(old or ()), *(new or ()))):
        for name, before, after in _paired(old, new):
            yield from _in_input(before, after, kind, [*place, f"{label} {name}"])
    elif isinstance(old or new, Input):
        yield from _in_input(old, new, kind, [*place, label])
    elif spec.name == "image_base64":
        yield Change(kind, " › ".join([*place, label]), NOTHING, gettext("replaced"))
    else:
        kind = "texts" if spec.max_length == LONGEST_PROSE else kind
        yield Change(kind, " › ".join([*place, label]), _text(old, spec), _text(new, spec))


def _paired(old: Sequence[Input], new: Sequence[Input]) -> Iterator[tuple[str, Input | None, Input | None]]:
    """Pair the rows of two lists by name where all have one, and otherwise by position."""
    before, after = ({getattr(row, "name", ""): row for row in rows} for rows in (old, new))
    if "" not in before | after and (len(before), len(after)) == (len(old), len(new)):
        yield from ((f"“{name}”", before.get(name), after.get(name)) for name in before | after)
    else:
        yield from ((str(number), *pair) for number, pair in enumerate(zip_longest(old, new), start=1))


def _in_input(old: Input | None, new: Input | None, kind: str, place: list[str]) -> Iterator[Change]:
    if old is None or new is None or type(old) is not type(new):
        present, absent = gettext("present"), gettext("absent")
        yield Change(
            kind,
            " › ".join(place),
            present if old else absent,
            (gettext("replaced") if old else present) if new else absent,
        )
        return
    for name, spec in field_specs(type(old)).items():
        yield from _in_field(spec, getattr(old, name), getattr(new, name), kind, place)


def _in_results(old: ProjectResults, new: ProjectResults) -> Iterator[Change]:
    if old.conclusion().verdict != new.conclusion().verdict:
        yield Change(
            "results", gettext("Conclusion"), *(value_text(side.conclusion().verdict) for side in (old, new))
        )
    verdicts = {item.name: old.verdict(item) for item in old.project.objectives}
    for objective in new.project.objectives:
        if verdicts.get(objective.name, new.verdict(objective)) != new.verdict(objective):
            yield Change(
                "results",
                f"“{objective.name}”",
                value_text(verdicts[objective.name]),
                value_text(new.verdict(objective)),
            )
    checks = {(check.compartment, check.topic): check.verdict for check in old.bbl_checks()}
    for check in new.bbl_checks():
        if (verdict := checks.get((check.compartment, check.topic), check.verdict)) != check.verdict:
            yield Change(
                "results",
                f"Bbl › “{check.compartment}” › {value_text(check.topic)}",
                value_text(verdict),
                value_text(check.verdict),
            )
    before, after = _key_figures(old), _key_figures(new)
    for name in (name for name in after if name in before):
        differing = [label for label in after[name] if before[name].get(label) != after[name][label]]
        for label in differing:
            yield Change(
                "results", f"“{name}” › {label}", before[name].get(label, NOTHING), after[name][label]
            )
        whole = [
            {key: result.as_data() for key, result in side.by_scenario[name].items()} for side in (old, new)
        ]
        if not differing and any(differences(whole[0], whole[1])):
            yield Change("results", f"“{name}”", NOTHING, gettext("differs in detail only"))


def _key_figures(results: ProjectResults) -> dict[str, dict[str, str]]:
    """Give for each scenario the texts of its row in the overview, by heading."""
    figures = {}
    for group in results.comparisons():
        pages = pages_of(group.subject)
        labels = [_one_line(heading.label, heading.unit) for heading in pages.summary_headings()]
        for row in group.rows:
            texts = [_one_line(cell.text, cell.note) for cell in pages.summary_cells(row)]
            verdict = {gettext("Verdict"): value_text(row.verdict)}
            figures[row.scenario] = verdict | dict(zip(labels, texts, strict=True))
    return figures


def _one_line(*texts: str) -> str:
    """Join texts with single plain spaces, which also replace the no-break spaces within them."""
    return " ".join(word for text in texts for word in text.split())


def loosenings(earlier: Sequence[tuple[int, Project]], new: Project) -> list[str]:
    """List what is asked less strictly than before, each with the first revision that asked more."""
    found: dict[str, str] = {}
    for number, old in earlier:
        for place, before, after in _looser(old, new):
            text = gettext("{place}: {old} in revision {number}, now {new}")
            found.setdefault(place, text.format(place=place, old=before, number=number, new=after))
    return list(found.values())


def _looser(old: Project, new: Project) -> Iterator[tuple[str, str, str]]:
    objectives = {(item.name, item.subject): item for item in new.objectives}
    for before in old.objectives:
        if (after := objectives.get((before.name, before.subject))) is None:
            yield f"{gettext('Objective')} “{before.name}”", gettext("present"), gettext("absent or renamed")
            continue
        for path in SUBJECTS[before.subject].loosened_criteria(before, after):
            spec = spec_at(type(before), path)
            yield (
                f"“{before.name}” › {translated(spec.label)}",
                _text(value_at(before, location_of(path)), spec),
                _text(value_at(after, location_of(path)), spec),
            )
    counting = {(item.name, item.objective) for item in new.scenarios if item.counts}
    for scenario in old.scenarios:
        if scenario.counts and (scenario.name, scenario.objective) not in counting:
            yield f"“{scenario.name}” › {gettext('Counts for the verdict')}", gettext("yes"), gettext("no")
    if old.bbl and (new.bbl is None or (old.bbl.level, new.bbl.level) == ("new", "existing")):
        yield "Bbl", value_text(old.bbl.level), value_text(new.bbl.level) if new.bbl else gettext("absent")
