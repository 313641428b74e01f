"""Runs and PDFs: start one, and poll it."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.request import Request
from rest_framework.response import Response

from apps.accounts.middleware import current_user
from apps.api.base import Serializer, View, document_field
from apps.reports import views as reports
from apps.reports.edition import Edition
from apps.reports.tasks import retry, start_printing
from apps.scenarios.chunks import end_run
from apps.scenarios.models import Run
from apps.scenarios.run_state import analysis_states, project_state, result_to_show
from apps.scenarios.runs import start_runs
from firecalc.core.key_order import by_key_throughout


class RunLineSerializer(Serializer):
    id = serializers.IntegerField()
    scenario = serializers.IntegerField(source="scenario_id")
    analysis = serializers.CharField(source="analysis_name")
    status = serializers.ChoiceField(Run.Status.values)
    percent = serializers.SerializerMethodField()
    error = serializers.SerializerMethodField()

    def get_percent(self, run: Run) -> int:
        return 100 if run.status == Run.Status.DONE else run.percent

    def get_error(self, run: Run) -> str | None:
        return str(run.failure) if run.error else None


class RunSerializer(RunLineSerializer):
    input = document_field(OpenApiTypes.OBJECT, sorts_keys=True)
    versions = document_field(OpenApiTypes.OBJECT, sorts_keys=True)
    result = serializers.SerializerMethodField(
        help_text="While the run is up to date, its doubts are weighed with the present justifications."
    )

    @extend_schema_field({"type": "object", "nullable": True, "additionalProperties": {}})
    def get_result(self, run: Run) -> Any:
        current = [item for item in analysis_states(run.scenario) if item.is_current and item.finished == run]
        return (
            result_to_show(run.scenario, current[0]).as_data() if current else by_key_throughout(run.result)
        )


class StartedSerializer(Serializer):
    runs = RunLineSerializer(many=True)


class Runs(View):
    def get_serializer_class(self) -> type[Serializer]:
        return RunLineSerializer if self.action == "list" else RunSerializer

    def _rows(self) -> Any:
        return Run.objects.filter(scenario__project=self.project())

    def list(self, request: Request, project_id: int) -> Response:
        return self.many(self._rows().defer("input", "result"))

    def retrieve(self, request: Request, project_id: int, run_id: int) -> Response:
        """Get a run. It keeps the input that it started with, whatever becomes of its scenario."""
        return self.one(get_object_or_404(self._rows(), pk=run_id))

    @extend_schema(request=None, responses={202: StartedSerializer})
    def start(self, request: Request, project_id: int, scenario_id: int) -> Response:
        """Start one run per analysis, the scenario's own first, unless it is running or up to date."""
        scenario = get_object_or_404(self.project().scenarios, pk=scenario_id)
        start_runs(scenario, current_user(request))
        runs = [item.finished if item.is_current else item.latest for item in analysis_states(scenario)]
        return Response(StartedSerializer({"runs": runs}).data, 202)

    @extend_schema(request=None)
    def cancel(self, request: Request, project_id: int, run_id: int) -> Response:
        end_run(get_object_or_404(self._rows(), pk=run_id).pk, Run.Status.CANCELLED)
        return self.retrieve(request, project_id, run_id)


class PdfSerializer(Serializer):
    id = serializers.IntegerField(read_only=True)
    language = serializers.ChoiceField(["nl", "en"], default="nl")
    is_draft = serializers.BooleanField(read_only=True)
    status = serializers.CharField(read_only=True, help_text="active, done or failed")
    percent = serializers.IntegerField(read_only=True)
    sha256 = serializers.CharField(source="pdf_hash", read_only=True)


class _AnyAccept(DefaultContentNegotiation):
    """A client that asks for a PDF gets its errors as JSON."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


class Pdfs(View):
    serializer_class, content_negotiation_class = PdfSerializer, _AnyAccept

    @extend_schema(responses={202: PdfSerializer})
    def create(self, request: Request, project_id: int) -> Response:
        """Start a PDF of the draft. It replaces the draft's earlier PDF in that language."""
        project, language = self.project(), self.validated(PdfSerializer)["language"]
        return self.one(
            start_printing(project, Edition.of(project_state(project, with_uploads=True).results), language),
            202,
        )

    def retrieve(self, request: Request, project_id: int, printing_id: int) -> Response:
        return self.one(reports.visible_printing(self.project_to_read(), printing_id))

    @extend_schema(request=None, responses={202: PdfSerializer})
    def again(self, request: Request, project_id: int, printing_id: int) -> Response:
        """Try a failed PDF again."""
        retry(reports.visible_printing(self.project(), printing_id))
        return self.one(reports.visible_printing(self.project(), printing_id), 202)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def file(self, request: Request, project_id: int, printing_id: int) -> HttpResponse:
        """Download the PDF. The answer is 404 until it is done."""
        return reports.pdf(request, project_id, printing_id)
