"""The form of a project's details."""

from apps.ui.layout import Section
from firecalc.core.messages import N_

PROJECT = [
    Section(
        N_("Project"), ["name", "reference", "client", "address", "firm", "author", "checker", "description"]
    )
]
