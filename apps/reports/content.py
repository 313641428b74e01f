"""The chapters of the conceptrapport and their context, from an edition. It needs no database."""

from dataclasses import dataclass, replace
from datetime import date
from itertools import count
from string import ascii_uppercase
from typing import Any

from apps.compartments.drawing import draw
from apps.reports.conclusions import claims, conclude, rule_rows
from apps.reports.edition import Edition
from apps.reports.images import data_url
from apps.reports.inputs import input_appendix
from apps.scenarios.presentation import Presentation, comparisons, present
from apps.ui.charts import Chart
from apps.ui.wording import say
from firecalc import ProjectResults
from firecalc.bbl.rules import BBL_VERSION
from firecalc.building.measures import Discipline
from firecalc.core.messages import N_
from firecalc.project import release_0_1
from firecalc.project.pictures import Picture, media_type
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.objective import Objective
from firecalc.zone.accuracy import validation_rows

# A project's name with more characters gets smaller type on the cover.
LONGEST_LARGE_NAME = 45


@dataclass(frozen=True)
class Chapter:
    name: str
    title: str
    sections: list[str]
    is_appendix: bool = False
    number: str = ""

    @property
    def template(self) -> str:
        return f"reports/chapters/{self.name}.html"


@dataclass(frozen=True)
class Content:
    """The context of the report's templates, and every chart in it."""

    context: dict[str, Any]
    charts: list[Chart]


def report_content(edition: Edition) -> Content:
    results = edition.restored
    project = results.project
    subjects = [subject for subject in SUBJECTS if any(item.subject == subject for item in project.scenarios)]
    compartments = [
        {"value": room, "drawing": draw(room), "load": room.fire_load(), "reliance": reliance}
        for room, reliance in zip(project.compartments, results.reliance(), strict=True)
    ]
    scenarios = [_scenario(results, scenario) for scenario in project.scenarios]
    groups = comparisons(results)
    summaries = {row.scenario: row for group in results.comparisons() for row in group.rows}
    context = {
        "edition": edition,
        "document": project,
        "details": project.project,
        "has_long_name": len(project.project.name) > LONGEST_LARGE_NAME,
        "versions": edition.results["versions"],
        "logo": project.logo and _source(project.logo),
        "plans": [(plan.caption, _source(plan)) for plan in project.plans],
        "compartments": compartments,
        "has_several_compartments": len(compartments) > 1,
        "hazards": results.hazards(),
        "objectives": [_objective(results, objective, summaries) for objective in project.objectives],
        "disciplines": _by_discipline(results, compartments),
        "rules": rule_rows(results),
        "bbl_version": date.fromisoformat(BBL_VERSION),
        "scenarios": scenarios,
        "doubted_scenarios": [
            item for item in scenarios if item["value"].counts and item["result"] and item["result"].doubts
        ],
        "comparisons": groups,
        "conclusion": results.conclusion(),
        "claims": claims(results),
        "conclusion_of_0_1": conclude(results) if release_0_1.made_these_results(edition.results) else None,
        "subjects": subjects,
        "inputs": input_appendix(project, subjects),
        "uses_zone_model": any(scenario.uses_zone_model for scenario in project.scenarios),
        "validation": validation_rows(),
        "symbols": [(name, SUBJECTS[name].symbols) for name in subjects if SUBJECTS[name].symbols],
        "warned": [item for item in scenarios if item["result"] and item["result"].notices],
    }
    shown: list[Presentation] = [*groups, *(shown for item in scenarios for shown in item["shown"])]
    return Content(
        context | {"chapters": _chapters(edition, context)},
        [chart for item in shown for chart in item.charts],
    )


def _chapters(edition: Edition, context: dict[str, Any]) -> list[Chapter]:
    """List and number the chapters that have something to say."""
    project, text = edition.restored.project, edition.restored.project.narrative
    rooms, scenarios = [room.name for room in project.compartments], [item.name for item in project.scenarios]
    wanted = [
        (True, Chapter("summary", N_("Summary"), [])),
        (rooms or text.building or project.plans, Chapter("building", N_("Building and use"), rooms)),
        (text.risks or project.hazards, Chapter("risks", N_("Risk analysis"), [])),
        (
            project.objectives or project.stakeholders or text.objectives,
            Chapter("objectives", N_("Objectives and criteria"), []),
        ),
        (context["disciplines"] or text.measures, Chapter("measures", N_("Measures"), [])),
        (context["rules"], Chapter("bbl", N_("Check against the Bbl"), [])),
        (scenarios, Chapter("scenarios", N_("Scenarios and analyses"), scenarios)),
        (project.objectives, Chapter("test", N_("Test of the objectives"), [])),
        (project.equivalences, Chapter("equivalences", N_("Equivalences"), [])),
        (rooms or text.conditions, Chapter("conditions", N_("Conditions of use"), [])),
        (True, Chapter("conclusion", N_("Conclusion"), [])),
        (rooms or project.objectives, Chapter("inputs", N_("Input"), [], True)),
        (scenarios, Chapter("method", N_("Program, method and accuracy"), [], True)),
        (context["warned"], Chapter("warnings", N_("All warnings"), [], True)),
        (edition.remarks, Chapter("remarks", N_("Remarks and answers"), [], True)),
    ]
    numbers = {False: map(str, count(1)), True: iter(ascii_uppercase)}
    return [
        replace(chapter, number=next(numbers[chapter.is_appendix]))
        for is_wanted, chapter in wanted
        if is_wanted
    ]


def _source(picture: Picture) -> str:
    return data_url(picture.content, media_type(picture.content))


def _by_discipline(
    results: ProjectResults, compartments: list[dict[str, Any]]
) -> list[tuple[Discipline, list[tuple[str, str]]]]:
    """Group all measures by discipline, each with the compartments that rely on it."""
    places: dict[tuple[Discipline, str], list[str]] = {}
    for item in compartments:
        for discipline, text in item["reliance"].measures:
            places.setdefault((discipline, say(text)), []).append(item["value"].name)
    rows = [(discipline, text, ", ".join(names)) for (discipline, text), names in places.items()]
    rows += [(item.discipline, item.measure, "") for item in results.project.measures]
    groups = [
        (discipline, [(text, place) for kind, text, place in rows if kind == discipline])
        for discipline in Discipline
    ]
    return [group for group in groups if group[1]]


def _objective(results: ProjectResults, objective: Objective, summaries: dict[str, Any]) -> dict[str, Any]:
    rows: list[dict[str, Any]] = [
        {"value": scenario, "summary": summaries.get(scenario.name), "result": results.assessment(scenario)}
        for scenario in results.project.scenarios
        if scenario.objective == objective.name
    ]
    return {
        "value": objective,
        "verdict": results.verdict(objective),
        "counting": results.counting(objective),
        "coverage": results.coverage(objective),
        "scenarios": rows,
        "counting_rows": [row for row in rows if row["value"].counts],
    }


def _scenario(results: ProjectResults, scenario: Scenario) -> dict[str, Any]:
    situation, found = results.project.situation(scenario), results.by_scenario.get(scenario.name, {})
    return {
        "value": scenario,
        "result": results.assessment(scenario),
        "shown": [present(name, situation, result) for name, result in found.items()],
    }
