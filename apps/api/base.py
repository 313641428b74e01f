"""What the API's views share."""

from collections.abc import Collection
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from apps.projects.access import project_for, project_to_read
from apps.projects.models import AUTHORS, Project, Role
from firecalc.core.key_order import by_key_throughout

Serializer = serializers.Serializer[Any]


def document_field(described_as: Any, sorts_keys: bool = False, **options: Any) -> Any:
    """Make a field for plain data that `firecalc` validates. The type only describes it in the schema.

    Data from a JSON column needs `sorts_keys` to look the same on SQLite and Postgres.
    """

    @extend_schema_field(described_as)
    class DocumentField(serializers.JSONField):
        def to_representation(self, value: Any) -> Any:
            return by_key_throughout(value) if sorts_keys else value

    return DocumentField(**options)


class View(GenericViewSet[Any]):
    def project(self, roles: Collection[Role] = AUTHORS) -> Project:
        return project_for(self.request, self.kwargs["project_id"], roles)

    def project_to_read(self) -> Project:
        return project_to_read(self.request, self.kwargs["project_id"])

    def validated(self, serializer: type[Serializer]) -> dict[str, Any]:
        """Validate the request's body with a serializer."""
        bound = serializer(data=self.request.data)
        bound.is_valid(raise_exception=True)
        return dict(bound.validated_data)

    def one(self, row: Any, status: int = 200) -> Response:
        """Answer with one row."""
        return Response(self.get_serializer(row).data, status)

    def many(self, rows: Any) -> Response:
        """Answer with a page of rows."""
        return self.get_paginated_response(self.get_serializer(self.paginate_queryset(rows), many=True).data)
