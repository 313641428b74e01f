"""Verifying that a report's pages, its project file and its results belong together. It needs no Django."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from apps.reports.embedded import DIGEST_MARK, read_attachments, read_pages, without_spaces
from firecalc import InputError, Project, ProjectResults, Verdict, run_project
from firecalc.core.messages import N_
from firecalc.project import release_0_1
from firecalc.project.differences import differences, differences_from_earlier_release
from firecalc.project.results import versions

_DIGEST = re.compile(re.escape(without_spaces(DIGEST_MARK)) + "([0-9a-f]{64})")
# Release 0.1.0 printed the verdict right under the heading of its last chapter, in these words.
_VERDICTS_OF_0_1 = {
    "Voldoetniet": Verdict.NOT_MET,
    "Voldoet": Verdict.MET,
    "Onbeslist": Verdict.UNDECIDED,
    "Notmet": Verdict.NOT_MET,
    "Met": Verdict.MET,
    "Undecided": Verdict.UNDECIDED,
}
_VERDICT_OF_0_1 = re.compile(rf"\d(?:Conclusie|Conclusion)({'|'.join(_VERDICTS_OF_0_1)})")


@dataclass(frozen=True)
class Verification:
    """What `verify_report` found. The report is sound if it has no page faults and no differences."""

    name: str
    release: str
    verdict: Verdict
    """The verdict in the embedded results."""
    digest: str
    has_digest: bool
    """Whether the release that made it printed the digest on the pages."""
    page_faults: list[str]
    differences: list[str]

    @property
    def is_of_other_release(self) -> bool:
        return not self.has_digest or self.release != versions()["brandconcept"]


def verify_report(pdf: bytes, progress: Callable[[str, int, int], None] | None = None) -> Verification:
    """Check a report's pages against its attachments, and recompute its results.

    Raises `InputError` for a file that is no report.
    """
    files, stated = read_attachments(pdf)
    project = Project.read(files.project)
    release, verdict = _as_issued(project, stated)
    pages, is_first_release = read_pages(pdf), release_0_1.made_these_results(stated)
    # Results cannot escape the digest by posing as old ones: then the pages must be old too.
    has_digest = not is_first_release or release != "0.1.0" or bool(_DIGEST.search(pages))
    faults = _digest_faults(pages, files.digest) if has_digest else _faults_of_0_1(pages, project, verdict)
    computed = run_project(project, progress).as_data()
    if is_first_release or release != versions()["brandconcept"]:
        found = differences_from_earlier_release(
            {"conclusion": {"verdict": verdict.value}} | stated, computed
        )
    else:
        found = differences(stated, computed)
    return Verification(
        project.project.name, release, verdict, files.digest, has_digest, list(faults), list(found)
    )


def _as_issued(project: Project, stated: Any) -> tuple[str, Verdict]:
    """Read the release and the verdict from the embedded results."""
    try:
        return str(stated["versions"]["brandconcept"]), ProjectResults.restore(
            project, stated
        ).conclusion().verdict
    except (LookupError, TypeError, ValueError, AttributeError):
        template = N_("The results in this PDF are damaged, or do not belong to its project file.")
        raise InputError.single("not_a_report", template) from None


def _digest_faults(pages: str, digest: str) -> Iterator[str]:
    printed = set(_DIGEST.findall(pages))
    if not printed:
        yield "The pages carry no digest."
    for other in sorted(printed - {digest}):
        yield f"The pages carry the digest {other}, which is not that of the attachments."


def _faults_of_0_1(pages: str, project: Project, verdict: Verdict) -> Iterator[str]:
    """Check the names and the verdict on the pages of release 0.1.0, which printed no digest."""
    # The running header has the name between two dots, so a name that merely holds it does not pass.
    if without_spaces(f"·{project.project.name}·") not in pages:
        yield f"The pages are not those of the project “{project.project.name}”."
    for parts in (project.compartments, project.objectives, project.scenarios):
        for name in (part.name for part in parts if without_spaces(part.name) not in pages):
            yield f"The pages do not mention “{name}”."
    printed = [_VERDICTS_OF_0_1[words] for words in _VERDICT_OF_0_1.findall(pages)]
    if set(printed) != {verdict}:
        found = ", ".join(dict.fromkeys(printed)) or "none"
        yield f"The verdict on the pages ({found}) is not that of the attachments ({verdict})."
