"""Revisions, advice and remarks."""

from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from apps.api.base import Serializer, View, document_field
from apps.projects.access import REVIEWERS, project_to_judge
from apps.reviews import remarks
from apps.reviews.forms import AdviceForm
from apps.reviews.models import LONGEST_POST, Advice
from apps.reviews.revisions import issue
from apps.reviews.views.revisions import revision_of
from firecalc.project import document


class _Signed(Serializer):
    author = serializers.CharField(source="author_name", read_only=True, help_text="The name at that time.")
    author_organisation = serializers.CharField(read_only=True)
    author_account = serializers.CharField(read_only=True)
    created_at = serializers.DateTimeField(read_only=True)


class AdviceSerializer(_Signed):
    decision = serializers.ChoiceField(Advice.Decision.choices)
    text = serializers.CharField(max_length=LONGEST_POST, allow_blank=True, default="")
    is_independent = serializers.BooleanField(
        read_only=True,
        help_text="False if its author has also worked on the draft.",
    )


class RevisionSerializer(_Signed):
    number = serializers.IntegerField(
        help_text="To issue: the next number, so that a repeated request issues once."
    )
    note = serializers.CharField(max_length=300)
    language = serializers.ChoiceField(["nl", "en"], default="nl", write_only=True)
    hash = serializers.CharField(read_only=True)
    pdf = serializers.IntegerField(source="printing_id", read_only=True)
    advice = AdviceSerializer(many=True, read_only=True)


class WholeRevisionSerializer(RevisionSerializer):
    project = document_field(document.Project, source="edition.project")
    results = document_field(OpenApiTypes.OBJECT, source="edition.results")
    conclusion = document_field(OpenApiTypes.OBJECT, source="edition.conclusion")
    loosened = serializers.ListField(child=serializers.CharField(), source="edition.loosened")


class PostSerializer(_Signed):
    text = serializers.CharField(max_length=LONGEST_POST)
    outcome = serializers.ListField(child=serializers.CharField(), read_only=True)


class RemarkSerializer(Serializer):
    number = serializers.IntegerField(read_only=True)
    revision = serializers.IntegerField(source="revision.number")
    about = serializers.CharField(max_length=400, allow_blank=True, default="")
    text = serializers.CharField(max_length=LONGEST_POST, write_only=True)
    is_settled = serializers.BooleanField(read_only=True)
    posts = PostSerializer(many=True, read_only=True)


class SettlingSerializer(Serializer):
    is_settled = serializers.BooleanField()


class Revisions(View):
    serializer_class = RevisionSerializer

    def list(self, request: Request, project_id: int) -> Response:
        return self.many(self.project_to_read().revisions.prefetch_related("advice"))

    def create(self, request: Request, project_id: int) -> Response:
        """Issue the draft. 409 when a result is out of date."""
        return self.one(issue(request, self.project(), **self.validated(RevisionSerializer)), 201)

    @extend_schema(responses=WholeRevisionSerializer)
    def retrieve(self, request: Request, project_id: int, number: int) -> Response:
        return Response(WholeRevisionSerializer(revision_of(self.project_to_read(), number)).data)

    @extend_schema(request=AdviceSerializer, responses={201: AdviceSerializer})
    def advise(self, request: Request, project_id: int, number: int) -> Response:
        revision, form = (
            revision_of(project_to_judge(request, project_id), number),
            AdviceForm(self.validated(AdviceSerializer)),
        )
        if not form.is_valid():
            raise serializers.ValidationError(
                {name: [*map(str, errors)] for name, errors in form.errors.items()}
            )
        return Response(
            AdviceSerializer(remarks.give_advice(request, revision, **form.cleaned_data)).data, 201
        )


class Remarks(View):
    serializer_class = RemarkSerializer

    def list(self, request: Request, project_id: int) -> Response:
        return self.many(self.project_to_read().remarks.select_related("revision").prefetch_related("posts"))

    def create(self, request: Request, project_id: int) -> Response:
        project, body = self.project(REVIEWERS), self.validated(RemarkSerializer)
        return self.one(
            remarks.make_remark(request, revision_of(project, body.pop("revision")["number"]), **body),
            201,
        )

    def retrieve(self, request: Request, project_id: int, number: int) -> Response:
        return self.one(get_object_or_404(self.project_to_read().remarks, number=number))

    @extend_schema(request=PostSerializer, responses={201: RemarkSerializer})
    def answer(self, request: Request, project_id: int, number: int) -> Response:
        remark = get_object_or_404(self.project(remarks.PARTIES).remarks, number=number)
        remarks.answer(request, remark, **self.validated(PostSerializer))
        return self.one(remark, 201)

    @extend_schema(request=SettlingSerializer)
    def settle(self, request: Request, project_id: int, number: int) -> Response:
        remark = get_object_or_404(project_to_judge(request, project_id).remarks, number=number)
        remarks.set_settled(request, remark, **self.validated(SettlingSerializer))
        return self.one(remark)
