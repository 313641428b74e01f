"""An edition: all that a report is made from, as plain data. It is a draft or a frozen revision."""

import hashlib
import json
from datetime import date
from functools import cached_property
from typing import Any, Self

from django.utils import timezone
from pydantic import BaseModel

from firecalc import Project, ProjectResults


class RevisionLine(BaseModel):
    """A row in the report's table of revisions."""

    number: int
    date: date
    author: str
    note: str
    advice: list[str] = []


class Post(BaseModel):
    """A remark's first text, or an answer to it."""

    author: str
    date: date
    text: str
    outcome: list[str] = []
    """What a reviewer's private copy changed, and gave."""


class PrintedRemark(BaseModel):
    """A reviewer's remark with its answers, as the report prints it."""

    number: int
    revision: int
    about: str
    is_settled: bool
    settled_by: str = ""
    posts: list[Post]


class Edition(BaseModel):
    """A project with its results, and with its review up to that moment."""

    project: dict[str, Any]
    results: dict[str, Any]
    date: date
    number: int | None = None
    """The revision's number, or None for a draft."""
    revisions: list[RevisionLine] = []
    remarks: list[PrintedRemark] = []
    loosened: list[str] = []
    """A line for each criterion that is looser than in an earlier revision."""

    @classmethod
    def of(cls, results: ProjectResults, **review: Any) -> Self:
        return cls(
            project=results.project.as_data(), results=results.as_data(), date=timezone.localdate(), **review
        )

    @cached_property
    def restored(self) -> ProjectResults:
        """The project and its results as objects again."""
        return ProjectResults.restore(Project.parse(self.project), self.results)

    @property
    def conclusion(self) -> dict[str, Any]:
        """The conclusion as it was issued, also by a release that did not store it."""
        return self.restored.conclusion().as_data()

    def as_data(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def as_text(edition: Edition) -> str:
    """Write an edition as JSON text, since a database's JSON type may reorder keys and respell numbers."""
    return json.dumps(edition.as_data(), allow_nan=False, separators=(",", ":"))
