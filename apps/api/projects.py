"""Projects and their parts, as the data of the project file."""

from typing import Any, ClassVar

from django.db import transaction
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts.middleware import current_user
from apps.api.base import Serializer, View, document_field
from apps.compartments.models import Compartment
from apps.exchange.project_import import create_project
from apps.projects.access import OWNERS, listed_project, listed_projects, visible_projects
from apps.projects.archive import archive_or_delete
from apps.projects.editor import delete_part, lock_version, store_part
from apps.projects.history import Action, record
from apps.projects.models import Objective, Part, Project, Role
from apps.scenarios.documents import project_document
from apps.scenarios.models import Scenario
from apps.scenarios.run_state import project_summary
from firecalc import InputError
from firecalc.building import compartment
from firecalc.core.inputs import Input
from firecalc.core.messages import N_
from firecalc.project import document
from firecalc.project.subjects import SUBJECTS, parse_objective, parse_scenario


class ProjectSerializer(Serializer):
    id = serializers.IntegerField()
    name = serializers.SerializerMethodField()
    role = serializers.ChoiceField(Role.choices)
    archived_at = serializers.DateTimeField(allow_null=True)

    def get_name(self, project: Project) -> str:
        return project.name if project.shows_draft else project.public_name


class _Versioned(Serializer):
    id = serializers.IntegerField(read_only=True)
    version = serializers.IntegerField(required=False, help_text="To replace: the version that you read.")


def _stored(name: str, *types: type[Input]) -> type[Serializer]:
    kinds: Any = list(types)
    described = PolymorphicProxySerializer(f"Any{name}", kinds, None) if types[1:] else types[0]
    data = document_field(described, sorts_keys=True, source="plain_data")
    return type(f"Stored{name}", (_Versioned,), {"data": data})


DetailsSerializer = _stored("Details", document.ProjectDetails)


def _version(body: dict[str, Any]) -> str:
    if "version" not in body:
        raise InputError.single("missing", N_("This field is required."), ("version",))
    return str(body["version"])


class Projects(View):
    serializer_class = ProjectSerializer

    def list(self, request: Request) -> Response:
        return self.many(listed_projects(request).order_by("pk"))

    @extend_schema(request=document.Project, responses={201: ProjectSerializer})
    def create(self, request: Request) -> Response:
        """Create a project from a whole project file. A name that you already use gets a number."""
        project = create_project(document.Project.parse(request.data), current_user(request))
        return self.one(visible_projects(request).get(pk=project.pk), 201)

    def retrieve(self, request: Request, project_id: int) -> Response:
        return self.one(listed_project(request, project_id))

    def destroy(self, request: Request, project_id: int) -> Response:
        """Delete the project. One with an issued revision is archived, and stays readable."""
        archive_or_delete(self.project(OWNERS), current_user(request))
        return Response(status=204)

    @extend_schema(responses=document.Project)
    def file(self, request: Request, project_id: int) -> Response:
        """Get the draft as a project file."""
        return Response(project_document(self.project()).as_data())

    @extend_schema(responses=OpenApiTypes.OBJECT)
    def conclusion(self, request: Request, project_id: int) -> Response:
        """Get the draft's `conclusion`, `bbl` and `equivalences`, from the results that are up to date."""
        return Response(project_summary(self.project()).results.findings.as_data())


class Details(View):
    serializer_class = DetailsSerializer

    def retrieve(self, request: Request, project_id: int) -> Response:
        return self.one(self.project())

    @transaction.atomic
    def update(self, request: Request, project_id: int) -> Response:
        project, body = self.project(), self.validated(DetailsSerializer)
        lock_version(project, _version(body))
        project.store(document.ProjectDetails.parse(body["plain_data"]))
        record(request, project, Action.SAVED, project.name)
        return self.one(project)


class Parts(View):
    model: ClassVar[type[Part]]
    parse: ClassVar[Any]

    def _rows(self) -> Any:
        rows = getattr(self.project(), f"{self.model._meta.model_name}s")
        return rows.select_related("compartment", "objective") if self.model is Scenario else rows.all()

    @transaction.atomic
    def _store(self, row: Part, status: int) -> Response:
        body = self.validated(type(self.get_serializer()))  # type: ignore[arg-type]
        if row.pk:
            lock_version(row, _version(body))
        store_part(row, type(self).parse(body["plain_data"]))
        record(self.request, row.project, Action.SAVED, row.name)
        return self.one(row, status)

    def list(self, request: Request, project_id: int) -> Response:
        return self.many(self._rows())

    def create(self, request: Request, project_id: int) -> Response:
        return self._store(self.model(project=self.project()), 201)

    def retrieve(self, request: Request, project_id: int, part_id: int) -> Response:
        return self.one(get_object_or_404(self._rows(), pk=part_id))

    def update(self, request: Request, project_id: int, part_id: int) -> Response:
        return self._store(get_object_or_404(self._rows(), pk=part_id), 200)

    def destroy(self, request: Request, project_id: int, part_id: int) -> Response:
        delete_part(request, get_object_or_404(self._rows(), pk=part_id))
        return Response(status=204)


class Objectives(Parts):
    model, parse = Objective, parse_objective
    serializer_class = _stored("Objective", *(item.objective_type for item in SUBJECTS.values()))


class Compartments(Parts):
    model, parse = Compartment, compartment.Compartment.parse
    serializer_class = _stored("Compartment", compartment.Compartment)


class Scenarios(Parts):
    model, parse = Scenario, parse_scenario
    serializer_class = _stored("Scenario", *(item.scenario_type for item in SUBJECTS.values()))
