"""What the pages and the report need to know of each subject. Its templates are in a folder with its name."""

from typing import Any

from apps.scenarios.subject_pages import SubjectPages
from apps.subjects.escape.pages import EscapePages
from apps.subjects.frame.pages import FramePages
from apps.subjects.loss.pages import LossPages
from apps.subjects.structure.pages import StructurePages
from firecalc.scenario.subject_name import Subject

PAGES: dict[Subject, SubjectPages[Any, Any]] = {
    Subject.ESCAPE: EscapePages(),
    Subject.STRUCTURE: StructurePages(),
    Subject.FRAME: FramePages(),
    Subject.LOSS: LossPages(),
}
