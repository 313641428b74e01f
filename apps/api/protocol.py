"""How the API signs in, reads a body, pages and reports errors."""

from typing import IO, Any

from django.utils.translation import gettext
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework import exceptions
from rest_framework.authentication import TokenAuthentication
from rest_framework.pagination import PageNumberPagination
from rest_framework.parsers import BaseParser
from rest_framework.response import Response

from apps.accounts.invitations import hashed
from apps.accounts.models import Token, User
from apps.sign_in.second_factor import lacks_required_factor
from firecalc import InputError
from firecalc.core.files import LARGEST_FILE_BYTES, read_data

_CONFLICTS = {"changed", "in_use", "issued", "out_of_date"}


class BearerAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        token = (
            Token.objects.select_related("user").filter(token_hash=hashed(key), user__is_active=True).first()
        )
        if token is None:
            raise exceptions.AuthenticationFailed
        if lacks_required_factor(token.user):
            raise exceptions.AuthenticationFailed(
                gettext("This token works again once its user has set up a second factor.")
            )
        return token.user, token


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class, name = BearerAuthentication, "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class JsonParser(BaseParser):
    """Reads a body with the limits of a project file."""

    media_type = "application/json"

    def parse(self, stream: IO[bytes], media_type: str | None = None, parser_context: Any = None) -> Any:
        return read_data(stream.read(LARGEST_FILE_BYTES + 1))


class YamlParser(JsonParser):
    media_type = "application/yaml"


class Paging(PageNumberPagination):
    page_size, max_page_size, page_size_query_param = 50, 200, "page_size"


def handle_error(error: Exception, context: dict[str, Any]) -> Response | None:
    """Answer bad input with `problems`, each with a path, a code and a message."""
    # That module reads the settings that name this one.
    from rest_framework.views import exception_handler

    if isinstance(error, InputError):
        problems = [(item.path, item.message.code, str(item.message)) for item in error.problems]
    elif isinstance(error, exceptions.ValidationError) and isinstance(error.detail, dict):
        by_field: Any = error.detail
        problems = [(path, item.code, str(item)) for path, items in by_field.items() for item in items]
    else:
        return exception_handler(error, context)
    listed = [dict(zip(("path", "code", "message"), problem, strict=True)) for problem in problems]
    return Response({"problems": listed}, 409 if problems[0][1] in _CONFLICTS else 400)
