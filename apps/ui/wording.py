"""firecalc's messages and labels in the reader's language."""

from django.utils.translation import gettext

from apps.ui.numbers import significant
from firecalc.core.errors import Problem
from firecalc.core.messages import Message
from firecalc.scenario.quantities import QuantityLabel


def translated(text: str) -> str:
    # gettext answers an empty text with the catalogue's header.
    return gettext(text) if text else ""


def say(message: Message) -> str:
    """Write a message in the reader's language, with its numbers formatted."""
    values = {
        name: value if isinstance(value, str) else significant(value)
        for name, value in message.values.items()
    }
    values |= {name: translated(values[name]) for name in ("label", "group") if name in values}
    return translated(message.template).format_map(values)


def say_problem(problem: Problem) -> str:
    """Write a problem in the reader's language, after its place in the file."""
    row = gettext("Row {row}").format(row=problem.row) if problem.row else ""
    return ": ".join(filter(None, [row, problem.path, say(problem.message)]))


def quantity_name(label: QuantityLabel) -> str:
    """Name a quantity in the reader's language, such as “Exits “Main”: width”."""
    group = " ".join(filter(None, [translated(label.group), label.item and f"“{label.item}”"]))
    name = translated(label.name)
    return f"{group}: {name[0].lower()}{name[1:]}" if group and not name.startswith(group) else name
