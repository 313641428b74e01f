"""Errors that name the field and the cause, in words that can be translated."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from firecalc.core.messages import N_, Message, message

Location = tuple[str | int, ...]
"""Where a value lies within an input: field names, and row numbers from 0."""


def path_of(location: Location) -> str:
    """Write a location as a path, such as `compartment.exits[0].width_m`."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")


def location_of(path: str) -> Location:
    """Read a path such as `compartment.exits[0].width_m` back into a location."""
    return tuple(int(part) if part.isdecimal() else part for part in re.findall(r"\w+", path))


_NUMBER = N_("Enter a number.")
_FIELDS = N_("Expected fields with values here.")
_TEMPLATES = {
    "missing": N_("This field is required."),
    "string_too_short": N_("This field is required."),
    "extra_forbidden": N_("This field is unknown. Check its spelling."),
    "greater_than": N_("Must be greater than {gt}."),
    "greater_than_equal": N_("Must be at least {ge}."),
    "less_than": N_("Must be less than {lt}."),
    "less_than_equal": N_("Must be at most {le}."),
    "float_parsing": _NUMBER,
    "float_type": _NUMBER,
    "finite_number": _NUMBER,
    "int_parsing": N_("Enter a whole number."),
    "int_type": N_("Enter a whole number."),
    "int_from_float": N_("Enter a whole number."),
    "enum": N_("Must be one of: {expected}."),
    "string_type": N_("Expected text here."),
    "string_too_long": N_("May be at most {max_length} characters long."),
    "too_long": N_("May have at most {max_length} entries."),
    "too_short": N_("Needs at least {min_length} entries."),
    "list_type": N_("Expected a list here."),
    "tuple_type": N_("Expected a list here."),
    "model_type": _FIELDS,
    "dict_type": _FIELDS,
}


@dataclass(frozen=True)
class Problem:
    """One fault in an input, with its place."""

    location: Location
    message: Message
    row: int | None = None
    """The row number, if the input came from a spreadsheet."""

    @property
    def path(self) -> str:
        return path_of(self.location)

    def __str__(self) -> str:
        return ": ".join(filter(None, [f"Row {self.row}" if self.row else "", self.path, str(self.message)]))


class InputError(ValueError):
    """The input cannot be used. `problems` says where and why."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__("\n".join(map(str, self.problems)))

    @classmethod
    def single(cls, code: str, template: str, location: Location = (), **values: Any) -> "InputError":
        """Make an error with one problem. `values` fill the template."""
        return cls([Problem(location, message(code, template, **values))])


class SimulationError(RuntimeError):
    """The model could not finish a valid input."""

    reason = message("not_converged", N_("The zone model did not converge for this input."))

    def __str__(self) -> str:
        return str(self.reason)


def problems_in(error: ValidationError) -> list[Problem]:
    """Turn pydantic's errors into problems with our own, translatable messages."""
    problems: list[Problem] = []
    for detail in error.errors(include_url=False):
        context = detail.get("ctx", {})
        cause = context.get("error")
        if isinstance(cause, InputError):
            problems += [Problem(detail["loc"] + inner.location, inner.message) for inner in cause.problems]
        elif template := _TEMPLATES.get(detail["type"]):
            values = {key: value for key, value in context.items() if isinstance(value, str | int | float)}
            problems.append(Problem(detail["loc"], message(detail["type"], template, **values)))
        else:
            problems.append(Problem(detail["loc"], message(detail["type"], "{cause}", cause=detail["msg"])))
    return problems
