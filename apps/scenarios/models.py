"""Scenarios, their runs, the chunks of those runs, and the workers that take them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from django.conf import settings
from django.db import models
from django.utils import timezone

from apps.compartments.models import Compartment
from apps.projects.cache import cached_by_content
from apps.projects.models import Objective, Part, Project
from firecalc.core.analysis import Analysis
from firecalc.core.errors import InputError, Problem
from firecalc.core.inputs import Input
from firecalc.core.messages import N_, Message
from firecalc.project.analyses import ANALYSES, analyses_for
from firecalc.project.subjects import parse_scenario, parse_situation
from firecalc.scenario import inputs as scenario
from firecalc.scenario.situation import Situation


class PreparedScenario(NamedTuple):
    """A scenario's situation, with the fingerprints by which its up-to-date runs are found."""

    situation: Situation
    fingerprints: dict[str, str]
    """By the name of each analysis that a run of the scenario takes."""


@cached_by_content
def _prepare(*parts: Any) -> PreparedScenario:
    situation = parse_situation(*parts)
    return PreparedScenario(
        situation, {item.name: item.fingerprint(situation) for item in analyses_for(situation.scenario)}
    )


def _references(compartment: Compartment, objective: Objective, own_id: int | None) -> list[dict[str, Any]]:
    rows = compartment.scenarios.filter(objective=objective, data__is_reference=True).exclude(pk=own_id or 0)
    return [row.plain_data() for row in rows]


def link_scenario(
    project: Project, value: scenario.Scenario, own_id: int | None
) -> tuple[Compartment, Objective, Situation]:
    """Find the compartment and the objective that a scenario names, and join the three into a situation.

    Raises `InputError`, with locations within the scenario.
    """
    compartment = project.compartments.filter(name=value.compartment).first()
    objective = project.objectives.filter(name=value.objective).first()
    if compartment is None or objective is None:
        field = "objective" if compartment else "compartment"
        raise InputError.single(
            "conflict", N_("The project has no “{name}”."), (field,), name=getattr(value, field)
        )
    try:
        situation = parse_situation(
            compartment.data, objective.data, value, _references(compartment, objective, own_id)
        )
    except InputError as error:
        raise InputError(
            Problem(problem.location[1:], problem.message) for problem in error.problems
        ) from None
    return compartment, objective, situation


class Scenario(Part):
    """A stored scenario. It holds its compartment and objective by key, so that those can be renamed."""

    compartment = models.ForeignKey(Compartment, models.RESTRICT, related_name="scenarios")
    objective = models.ForeignKey(Objective, models.RESTRICT, related_name="scenarios")

    def get_absolute_url(self) -> str:
        return self.url("results")

    def plain_data(self) -> dict[str, Any]:
        return dict(self.data) | {"compartment": self.compartment.name, "objective": self.objective.name}

    def value(self) -> scenario.Scenario:
        return parse_scenario(self.plain_data())

    def prepared(self, siblings: "Sequence[Scenario] | None" = None) -> PreparedScenario:
        """Give its situation and fingerprints. `siblings` are the project's references, if already loaded."""
        if siblings is None:
            references = _references(self.compartment, self.objective, self.pk)
        else:
            place = self.compartment_id, self.objective_id
            references = [
                row.plain_data()
                for row in siblings
                if (row.compartment_id, row.objective_id) == place and row != self
            ]
        return _prepare(self.compartment.data, self.objective.data, self.plain_data(), references)

    def situation(self) -> Situation:
        return self.prepared().situation

    def store(self, value: Input) -> None:
        """Save this scenario in the row. Raises `InputError` when it does not fit its compartment."""
        assert isinstance(value, scenario.Scenario)
        self.compartment, self.objective, _ = link_scenario(self.project, value, self.pk)
        super().store(value)


class Run(models.Model):
    """One analysis of one frozen input. Once it has ended, it never changes."""

    class Status(models.TextChoices):
        ACTIVE = "active"
        DONE = "done"
        FAILED = "failed"
        CANCELLED = "cancelled"

    scenario = models.ForeignKey(Scenario, models.CASCADE, related_name="runs")
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    analysis_name = models.CharField(max_length=40)
    input = models.JSONField()
    fingerprint = models.CharField(max_length=64)
    versions = models.JSONField()
    status = models.CharField(max_length=12, choices=Status, default=Status.ACTIVE, db_index=True)
    chunk_count = models.PositiveIntegerField()
    chunks_claimed = models.PositiveIntegerField(default=0)
    chunks_done = models.PositiveIntegerField(default=0)
    result = models.JSONField(null=True)
    result_without_series = models.JSONField(null=True)
    """A far smaller copy, for the pages that read the results of a whole project. Older runs lack it."""
    error = models.JSONField(null=True)
    created_at = models.DateTimeField(auto_now_add=True)
    started_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.analysis_name} {self.pk}"

    @property
    def analysis(self) -> Analysis[Any, Any]:
        return ANALYSES[self.analysis_name]

    @property
    def failure(self) -> Message:
        return Message.model_validate(self.error)

    @property
    def percent(self) -> int:
        return 100 * self.chunks_done // (self.chunk_count + 1)

    @property
    def remaining_s(self) -> float | None:
        if not (self.started_at and self.chunks_done):
            return None
        elapsed_s = (timezone.now() - self.started_at).total_seconds()
        return max(elapsed_s * (self.chunk_count - self.chunks_done) / self.chunks_done, 1)


class Chunk(models.Model):
    """A piece of an active run. The one numbered `run.chunk_count` combines the others."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="chunks")
    index = models.PositiveIntegerField()
    worker = models.CharField(max_length=32, blank=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    is_done = models.BooleanField(default=False)
    data = models.BinaryField(default=b"")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "index"], name="one_chunk_per_index")]

    def __str__(self) -> str:
        return f"chunk {self.index} of run {self.run_id}"


class Worker(models.Model):
    """A worker process that has shown signs of life."""

    name = models.CharField(max_length=32, primary_key=True)
    threads = models.PositiveIntegerField()
    seen_at = models.DateTimeField()
    # What it found at its last heartbeat. One of release 0.1.0 does not say, and gets the defaults.
    takes_work = models.BooleanField(db_default=True)
    reaches_queue = models.BooleanField(db_default=True)
    makes_pdfs = models.BooleanField(db_default=True)
    has_stuck_pdf = models.BooleanField(db_default=False)

    def __str__(self) -> str:
        return self.name
