"""What an issued revision asked of the design, read without its results, which may take tens of megabytes."""

from functools import lru_cache

from django.db.models import TextField, Value
from django.db.models.functions import Coalesce, Left, NullIf, StrIndex
from pydantic_core import from_json

from apps.projects.cache import cached_by_content
from apps.reports.models import Printing
from apps.reviews.models import Revision
from firecalc.bbl.inputs import BblInput
from firecalc.project import document
from firecalc.project.subjects import parse_objective, parse_scenario

MOST_KEPT = 200
# An edition's text begins with the project. Within a text of the user's, these quotes would be escaped.
_AFTER_THE_PROJECT = ',"results":{'

_objective, _scenario = cached_by_content(parse_objective), cached_by_content(parse_scenario)


def issued_criteria(revision: Revision) -> document.Project:
    """Give the revision's document with only its objectives, its scenarios and its check against the Bbl."""
    return _read(revision.printing_id, revision.hash)


@lru_cache(MOST_KEPT)
def _read(printing_id: int, content_hash: str) -> document.Project:
    length = NullIf(StrIndex("source", Value(_AFTER_THE_PROJECT)), 0)
    beginning = Coalesce(Left("source", length), "source", output_field=TextField())
    text = Printing.objects.values_list(beginning, flat=True).get(pk=printing_id)
    data = from_json(text, allow_partial=True)["project"]
    return document.Project.model_construct(
        objectives=list(map(_objective, data["objectives"])),
        scenarios=list(map(_scenario, data["scenarios"])),
        bbl=BblInput.parse({"bbl": data.get("bbl")}).bbl,
    )
