"""The row that stores a compartment."""

from apps.projects.cache import cached_by_content
from apps.projects.models import Part
from firecalc.building import compartment

_compartment = cached_by_content(compartment.Compartment.parse)


class Compartment(Part):
    def value(self) -> compartment.Compartment:
        return _compartment(self.data)
