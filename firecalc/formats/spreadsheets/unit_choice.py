"""Taking the unit that a file states, or asking for it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Message, message
from firecalc.formats.spreadsheets.choices import Candidate, Choices
from firecalc.formats.spreadsheets.notes import note_against, units_in_notes
from firecalc.formats.spreadsheets.table import Column, Table, at_row, problem_at
from firecalc.formats.spreadsheets.units import Mention, Quantity


class ChosenUnit(NamedTuple):
    factor: float
    notices: Sequence[Message] = ()


def unknown_unit(quantity: Quantity, mention: Mention) -> Problem:
    template = N_("The unit “{unit}” is not known here. Use one of: {units}.")
    return problem_at(
        mention.row, "unit", template, unit=mention.text[:60], units=", ".join(quantity.factors)
    )


def refuse_other_quantity(column: Column, quantity: Quantity) -> None:
    stated = quantity.stated(column)
    if stated.other and stated.is_per_size:
        template = N_(
            "“{column}” is per unit of length, area or volume. "
            "A column with the whole amount is needed, in: {units}."
        )
        raise at_row(
            stated.other.row, "unit", template, column=column.label, units=", ".join(quantity.factors)
        )
    if stated.other:
        raise InputError([unknown_unit(quantity, stated.other)])


def refuse_other_answer(column: Column, quantity: Quantity, unit: str, given: str | None) -> None:
    if given and quantity.spellings.get(given.lower()) != unit:
        template = N_("The file gives “{column}” in {unit}, and not in {answer}.")
        raise at_row(0, "unit", template, column=column.label, unit=unit, answer=given[:60])


def contradicting_unit(mention: Mention) -> Problem:
    template = N_("The unit “{unit}” contradicts the one in the heading.")
    return problem_at(mention.row, "unit", template, unit=mention.text)


def choose_unit(
    table: Table,
    column: Column,
    quantity: Quantity,
    choices: Choices,
    key: str,
    *,
    outcome: Callable[[float], Message],
    doubt: Message | None = None,
    assumed: str | None = None,
) -> ChosenUnit:
    """A unit that is not stated is assumed, with a notice, unless the values give reason to `doubt` it.

    `outcome` says what a unit's factor makes of the values. While the question is open the factor is 1.
    """
    stated, given = quantity.stated(column), choices.given(key)
    meant = quantity.spellings.get(given.lower()) if given else None
    refuse_other_quantity(column, quantity)
    note = note_against(table, quantity, stated.unit)
    if stated.unit and not note:
        refuse_other_answer(column, quantity, stated.unit, given)
        return ChosenUnit(quantity.factors[stated.unit])
    assumed = assumed or quantity.usual_unit
    problem = _doubting_note(column, note) if note else _reason_to_ask(table, column, quantity, assumed)
    problem = problem or (Problem((), doubt) if doubt else None)
    candidates = [Candidate(unit, unit, outcome(factor)) for unit, factor in quantity.factors.items()]
    unit = choices.ask(
        key,
        problem or problem_at(0, "no_unit", N_("“{column}” has no unit."), column=column.label),
        candidates,
        assumed=None if problem else assumed,
        meant=meant,
    )
    template = N_("“{column}” has no unit; it is read as {unit}.")
    notices = [] if given else [message("no_unit", template, column=column.label, unit=unit)]
    return ChosenUnit(quantity.factors.get(unit, 1), notices)


def _doubting_note(column: Column, note: Mention) -> Problem:
    template = N_("This row says “{text}”. Choose a unit only if “{column}” holds the whole amount in it.")
    return problem_at(note.row, "unit", template, column=column.label, text=note.text[:100])


def _reason_to_ask(table: Table, column: Column, quantity: Quantity, assumed: str) -> Problem | None:
    stated = quantity.stated(column)
    if stated.unclear and stated.unclear.text not in quantity.factors:
        return unknown_unit(quantity, stated.unclear)
    if stated.known:
        return contradicting_unit(stated.unclear or stated.known[-1])
    mentions = [stated.unclear] if stated.unclear else []
    mentions += [mention for mention in units_in_notes(table, quantity) if mention.text != assumed]
    if not mentions:
        return None
    template = N_("“{column}” has no clear unit, and this row mentions {unit}.")
    return problem_at(mentions[0].row, "unit", template, column=column.label, unit=mentions[0].text)
