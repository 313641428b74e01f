"""Answering a request with a file to save."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify


def download(content: str | bytes, name: str, extension: str, content_type: str) -> HttpResponse:
    """Answer with an attachment. `name` is the user's own text, and is made safe as a file name."""
    disposition = content_disposition_header(True, f"{slugify(name) or 'brandconcept'}.{extension}")
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})
