"""Sentences and formulas for people. They stay translatable because template and values travel apart."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainSerializer

from firecalc.core.key_order import by_key

Value = str | int | float


def N_(text: str) -> str:
    """Mark a text for the translation catalogue."""
    return text


class Message(BaseModel):
    """An English sentence with `{placeholders}`, and their values. `code` is for programs."""

    model_config = ConfigDict(frozen=True)

    code: str
    template: str
    values: Annotated[dict[str, Value], PlainSerializer(by_key, dict[str, Value])] = {}

    def __str__(self) -> str:
        return self.template.format_map({name: _plain(value) for name, value in self.values.items()})


def message(code: str, template: str, **values: Value) -> Message:
    return Message(code=code, template=template, values=values)


class Step(BaseModel):
    """A formula with its numbers filled in. Only `label` needs translating.

    In the formula, `_` starts a subscript and `^` a superscript.
    """

    model_config = ConfigDict(frozen=True)

    label: str
    formula: str
    source: str = ""


def step(label: str, source: str, formula: str, *numbers: Any) -> Step:
    """Make a `Step`. Each `{}` in the formula takes one of the numbers."""
    texts = [_plain(float(number)).replace("-", "−") for number in numbers]
    return Step(label=label, formula=formula.format(*texts), source=source)


def _plain(value: Value) -> str:
    if isinstance(value, str):
        return value
    return f"{value:.0f}" if 1000 <= abs(value) < 1e15 else f"{value:.4g}"
