"""Choosing a column's unit: taking the one that the file states, assuming one, or asking."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Message, message
from firecalc.formats.spreadsheets.choices import Candidate, UserChoices
from firecalc.formats.spreadsheets.table import Column, Table, error_at, problem_at
from firecalc.formats.spreadsheets.unit_notes import contradicting_note, units_in_notes
from firecalc.formats.spreadsheets.units import Mention, PhysicalQuantity


class ChosenUnit(NamedTuple):
    """The factor from a column's unit to the usual one, with a notice if the unit was assumed."""

    factor: float
    notices: Sequence[Message] = ()


def unknown_unit_problem(quantity: PhysicalQuantity, mention: Mention) -> Problem:
    """Build the problem of a unit that is not one of this quantity's."""
    template = N_("The unit “{unit}” is not known here. Use one of: {units}.")
    return problem_at(
        mention.row, "unit", template, unit=mention.text[:60], units=", ".join(quantity.factors)
    )


def refuse_other_quantity(column: Column, quantity: PhysicalQuantity) -> None:
    """Raise `InputError` if a column's unit is that of another quantity, or is per m, m² or m³."""
    stated = quantity.stated_unit(column)
    if stated.other_quantity and stated.is_per_size:
        template = N_(
            "“{column}” is per unit of length, area or volume. "
            "A column with the whole amount is needed, in: {units}."
        )
        raise error_at(
            stated.other_quantity.row,
            "unit",
            template,
            column=column.label,
            units=", ".join(quantity.factors),
        )
    if stated.other_quantity:
        raise InputError([unknown_unit_problem(quantity, stated.other_quantity)])


def refuse_other_answer(column: Column, quantity: PhysicalQuantity, unit: str, answer: str | None) -> None:
    """Raise `InputError` if the user's answer differs from the `unit` that the file states."""
    if answer and quantity.spellings.get(answer.lower()) != unit:
        template = N_("The file gives “{column}” in {unit}, and not in {answer}.")
        raise error_at(0, "unit", template, column=column.label, unit=unit, answer=answer[:60])


def contradicting_unit_problem(mention: Mention) -> Problem:
    """Build the problem of a unit that contradicts the heading's."""
    template = N_("The unit “{unit}” contradicts the one in the heading.")
    return problem_at(mention.row, "unit", template, unit=mention.text)


def choose_unit(
    table: Table,
    column: Column,
    quantity: PhysicalQuantity,
    choices: UserChoices,
    key: str,
    *,
    outcome: Callable[[float], Message],
    reason_to_ask: Message | None = None,
    assumed: str | None = None,
) -> ChosenUnit:
    """Choose a column's unit. One that is not stated is assumed, with a notice, unless something is amiss.

    The user is asked if the file's text casts doubt on the unit, or if the caller gives a `reason_to_ask`.
    `outcome` says what a unit's factor makes of the values. While the question is unanswered the factor is 1.
    """
    stated, answer = quantity.stated_unit(column), choices.answer_to(key)
    resolved_answer = quantity.spellings.get(answer.lower()) if answer else None
    refuse_other_quantity(column, quantity)
    note = contradicting_note(table, quantity, stated.unit)
    if stated.unit and not note:
        refuse_other_answer(column, quantity, stated.unit, answer)
        return ChosenUnit(quantity.factors[stated.unit])
    assumed = assumed or quantity.usual_unit
    problem = (
        _problem_from_note(column, note) if note else _problem_with_assuming(table, column, quantity, assumed)
    )
    problem = problem or (Problem((), reason_to_ask) if reason_to_ask else None)
    candidates = [Candidate(unit, unit, outcome(factor)) for unit, factor in quantity.factors.items()]
    unit = choices.ask(
        key,
        problem or problem_at(0, "no_unit", N_("“{column}” has no unit."), column=column.label),
        candidates,
        assumed=None if problem else assumed,
        resolved_answer=resolved_answer,
    )
    template = N_("“{column}” has no unit; it is read as {unit}.")
    notices = [] if answer else [message("no_unit", template, column=column.label, unit=unit)]
    return ChosenUnit(quantity.factors.get(unit, 1), notices)


def _problem_from_note(column: Column, note: Mention) -> Problem:
    """Build the problem of a note that casts doubt on a column's unit."""
    template = N_("This row says “{text}”. Choose a unit only if “{column}” holds the whole amount in it.")
    return problem_at(note.row, "unit", template, column=column.label, text=note.text[:100])


def _problem_with_assuming(
    table: Table, column: Column, quantity: PhysicalQuantity, assumed: str
) -> Problem | None:
    """Find what in the heading or the notes speaks against the `assumed` unit."""
    stated = quantity.stated_unit(column)
    if stated.unclear_text and stated.unclear_text.text not in quantity.factors:
        return unknown_unit_problem(quantity, stated.unclear_text)
    if stated.known_units:
        return contradicting_unit_problem(stated.unclear_text or stated.known_units[-1])
    mentions = [stated.unclear_text] if stated.unclear_text else []
    mentions += [mention for mention in units_in_notes(table, quantity) if mention.text != assumed]
    if not mentions:
        return None
    template = N_("“{column}” has no clear unit, and this row mentions {unit}.")
    return problem_at(mentions[0].row, "unit", template, column=column.label, unit=mentions[0].text)
