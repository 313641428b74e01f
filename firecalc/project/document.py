"""The project document: everything that an engineer enters, and the format of the project file."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import BeforeValidator, SerializeAsAny

from firecalc.bbl.inputs import BblInput
from firecalc.building.compartment import Compartment
from firecalc.core.errors import InputError
from firecalc.core.files import read_data, write_yaml
from firecalc.core.inputs import Input, InputRule, entry, name_entry, prose_entry, unique_names
from firecalc.core.messages import N_
from firecalc.core.unclear_values import with_exported_decimals
from firecalc.project.hazards import Hazards
from firecalc.project.narrative import NarrativeInput
from firecalc.project.pictures import ALL_PICTURES_BYTES, MOST_PLANS, Picture
from firecalc.project.subjects import is_reference, parse_objective, parse_scenario, parse_situation
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.objective import Objective
from firecalc.scenario.situation import Situation

FORMAT_VERSION = 1
MOST_PARTS = 200
# An export has all of these, even when they are empty; a file that someone wrote hardly ever has.
_ALWAYS_EXPORTED = {"hazards", "narrative", "stakeholders", "measures", "equivalences", "logo", "plans"}

AnyObjective = Annotated[SerializeAsAny[Objective], BeforeValidator(parse_objective)]
AnyScenario = Annotated[SerializeAsAny[Scenario], BeforeValidator(parse_scenario)]


class ProjectDetails(Input):
    """The project's name and the people behind it, for the report's cover."""

    name: str = name_entry()
    reference: str = entry(N_("Project number"), "", max_length=60)
    client: str = entry(N_("Client"), "", max_length=200)
    address: str = entry(N_("Address"), "", max_length=300)
    firm: str = entry(N_("Firm"), "", max_length=200)
    author: str = entry(N_("Author of the report"), "", max_length=200)
    checker: str = entry(N_("Checked by"), "", max_length=200)
    description: str = prose_entry(
        N_("Description"), N_("The building and the question, in a few lines. This opens the summary.")
    )


class _MainFields(Input):
    """The fields that come first in a project file."""

    format_version: int = entry("format_version", ge=1, le=FORMAT_VERSION)
    project: ProjectDetails = entry(N_("Project"))
    objectives: list[AnyObjective] = entry(N_("Objectives"), [], max_length=MOST_PARTS)
    compartments: list[Compartment] = entry(N_("Compartments"), [], max_length=MOST_PARTS)
    scenarios: list[AnyScenario] = entry(N_("Scenarios"), [], max_length=MOST_PARTS)


class Project(BblInput, NarrativeInput, Hazards, _MainFields):
    """A whole, valid project. Scenarios and equivalences refer to compartments and objectives by name."""

    logo: Picture | None = entry(N_("Logo"), None)
    plans: list[Picture] = entry(N_("Plans"), [], max_length=MOST_PLANS)

    @classmethod
    def read(cls, content: bytes) -> Self:
        """Parse the content of a project file in YAML or JSON. Raises `InputError`."""
        data = read_data(content)
        is_export = isinstance(data, dict) and data.keys() >= _ALWAYS_EXPORTED
        return cls.parse(with_exported_decimals(data) if is_export else data)

    @classmethod
    def parse(cls, data: object) -> Self:
        version = data.get("format_version") if isinstance(data, dict) else None
        if isinstance(version, int) and version > FORMAT_VERSION:
            template = N_(
                "The file has format {version}; this release reads up to {known}. Update Brandconcept."
            )
            raise InputError.single(
                "newer", template, ("format_version",), version=version, known=FORMAT_VERSION
            )
        return super().parse(data)

    def as_yaml(self) -> str:
        """Write the project file, with every default, so that it means the same in a later release."""
        return write_yaml(self.as_data())

    def situation(self, scenario: Scenario) -> Situation:
        """Join one of its scenarios to its compartment, its objective and any reference scenario."""
        return parse_situation(
            next(item for item in self.compartments if item.name == scenario.compartment),
            next(item for item in self.objectives if item.name == scenario.objective),
            scenario,
            [
                item
                for item in self.scenarios
                if (item.compartment, item.objective) == (scenario.compartment, scenario.objective)
                and item.name != scenario.name
                and is_reference(item)
            ],
        )

    def rules(self) -> Iterator[InputRule]:
        for field in ("objectives", "compartments", "scenarios"):
            yield from unique_names(field, getattr(self, field))
        for index, scenario in enumerate(self.scenarios):
            yield from self._scenario_rules(index, scenario)
        for index, equivalence in enumerate(self.equivalences):
            for field in ("compartment", "objective"):
                name, names = getattr(equivalence, field), [item.name for item in getattr(self, f"{field}s")]
                template = N_("The project has no “{name}”.")
                yield InputRule(
                    name and name not in names, ("equivalences", index, field), template, {"name": name}
                )
        is_heavy = sum(len(plan.image_base64) for plan in self.plans) * 3 // 4 > ALL_PICTURES_BYTES + 100
        template = N_("The plans together may take at most {megabytes} MB.")
        yield InputRule(is_heavy, ("plans",), template, {"megabytes": ALL_PICTURES_BYTES // 1_000_000})

    def _scenario_rules(self, index: int, scenario: Scenario) -> Iterator[InputRule]:
        places: dict[str | int, tuple[str, int]] = {"scenario": ("scenarios", index)}
        for field in ("compartment", "objective"):
            names = [item.name for item in getattr(self, f"{field}s")]
            name = getattr(scenario, field)
            if name not in names:
                yield InputRule(
                    True, ("scenarios", index, field), N_("The project has no “{name}”."), {"name": name}
                )
                return
            places[field] = (f"{field}s", names.index(name))
        try:
            self.situation(scenario)
        except InputError as error:
            for problem in error.problems:
                location = (*places[problem.location[0]], *problem.location[1:])
                yield InputRule(True, location, problem.message.template, problem.message.values)
