"""Warnings with a weight: a remark informs, and a doubt withholds the verdict "met"."""

from collections.abc import Iterable, Sequence
from typing import Self

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_, Message, Value


class Weight(Choice):
    REMARK = "remark", N_("Remark")
    DOUBT = "doubt", N_("Doubt")


class Notice(Message):
    """A warning on a result. Notices that release 0.1.0 stored have no weight, and read as remarks."""

    weight: Weight = Weight.REMARK
    fields: list[str] = []
    """The inputs behind it, as paths such as `compartment.exits[0].width_m`. The first is the one to mend."""
    how_to_mend: str = ""
    can_be_justified: bool = True

    @property
    def kind(self) -> str:
        """Its code, without the fingerprint of a doubt's values."""
        return self.code.partition(":")[0]

    @property
    def has_fingerprint(self) -> bool:
        return ":" in self.code

    @property
    def is_doubt(self) -> bool:
        return self.weight == Weight.DOUBT

    def doubted_if(self, condition: object) -> Self:
        """Copy the notice as a doubt if the condition holds, and otherwise as a remark."""
        return self.model_copy(update={"weight": Weight.DOUBT if condition else Weight.REMARK})

    def about(self, *fields: str) -> Self:
        """Copy the notice, with the paths of the fields behind it."""
        return self.model_copy(update={"fields": list(fields)})

    def as_message(self) -> Message:
        return Message(code=self.kind, template=self.template, values=self.values)


def remark(code: str, template: str, **values: Value) -> Notice:
    """Make a notice that only informs, or that names an error on the safe side."""
    return Notice(code=code, template=template, values=values)


def as_remarks(messages: Iterable[Message]) -> list[Notice]:
    return [remark(item.code, item.template, **item.values) for item in messages]


def doubt(code: str, template: str, fields: Sequence[str], how_to_mend: str, **values: Value) -> Notice:
    """Make a notice that withholds the verdict "met", because the result may be wrong on the unsafe side.

    `fields` are the paths of the inputs behind it, and `how_to_mend` tells the engineer what to do.
    """
    return Notice(
        code=code,
        template=template,
        values=values,
        weight=Weight.DOUBT,
        fields=list(fields),
        how_to_mend=how_to_mend,
    )


def impossible(code: str, template: str, fields: Sequence[str], how_to_mend: str, **values: Value) -> Notice:
    """Make a doubt that no justification can lift: the input has to change."""
    return doubt(code, template, fields, how_to_mend, **values).model_copy(update={"can_be_justified": False})
