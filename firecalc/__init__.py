"""Brandconcept's fire engineering, without web server or database.

The names in `__all__` are the public surface, described in docs/library.md. The submodules are private.
docs/terms.md explains the words that the code uses, and docs/architecture.md the folders.
"""

from firecalc.core.errors import InputError, SimulationError
from firecalc.core.results import Assessment, Verdict
from firecalc.project.document import Project
from firecalc.project.results import ProjectResults, run_project
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.model import simulate
from firecalc.zone.results import ZoneResult

__all__ = [
    "Assessment",
    "InputError",
    "Project",
    "ProjectResults",
    "SimulationError",
    "Verdict",
    "ZoneInput",
    "ZoneResult",
    "run_project",
    "simulate",
]
