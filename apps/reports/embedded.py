"""The files that a conceptrapport carries inside it, and the digest that ties them to its pages."""

import hashlib
import io
import json
import logging
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, Self

from firecalc.core.errors import InputError
from firecalc.core.files import write_yaml
from firecalc.core.messages import N_

PROJECT_FILE, RESULTS_FILE = "project.yaml", "results.json"
LARGEST_PDF_BYTES = 200_000_000
# Before the digest at the foot of each page, in every language.
DIGEST_MARK = "Brandconcept sha256:"


class Attachments(NamedTuple):
    """The project file and the results, as the bytes that the PDF carries."""

    project: bytes
    results: bytes

    @classmethod
    def of(cls, project: Any, results: Any) -> Self:
        return cls(write_yaml(project).encode(), json.dumps(results).encode())

    @property
    def digest(self) -> str:
        """The hash of both files together, as `cat project.yaml results.json | sha256sum` gives it."""
        return hashlib.sha256(self.project + self.results).hexdigest()


@contextmanager
def _reading(pdf: bytes) -> Iterator[Any]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        yield PdfReader(io.BytesIO(pdf))
    except Exception:  # pypdf meets a damaged file with errors of many kinds
        template = N_("This is not a PDF with a project file and results inside it.")
        raise InputError.single("not_a_report", template) from None


def read_attachments(pdf: bytes) -> tuple[Attachments, Any]:
    """Read a PDF's attached files as they are, and its results as data. Raises `InputError`."""
    with _reading(pdf) as reader:
        (project,), (results,) = reader.attachments[PROJECT_FILE], reader.attachments[RESULTS_FILE]
        return Attachments(project, results), json.loads(results)


def read_embedded(pdf: bytes) -> tuple[bytes, Any]:
    """Read a PDF's project file, and its results as data. Raises `InputError`."""
    files, results = read_attachments(pdf)
    return files.project, results


def read_pages(pdf: bytes) -> str:
    """Read the text of all pages, without spaces. Raises `InputError`."""
    with _reading(pdf) as reader:
        return without_spaces("".join(page.extract_text() for page in reader.pages))


def without_spaces(text: str) -> str:
    """Drop spaces and ligatures, which a PDF's text does not give back as they were written."""
    return "".join(unicodedata.normalize("NFKC", text).split())
