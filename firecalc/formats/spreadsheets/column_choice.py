"""Choosing a column: taking the one that fits, or asking which of several is meant."""

from collections.abc import Callable, Sequence

from firecalc.core.messages import N_, Message
from firecalc.formats.spreadsheets.choices import Candidate, UserChoices
from firecalc.formats.spreadsheets.table import Column, Table, join_labels, problem_at

# A heading with one of these words has the name and the unit of a quantity, but holds its uncertainty:
# “hrr uncertainty”, “std dev”, “u(hrr)”.
UNCERTAINTY_PATTERN = (
    r"uncert|onzeker|deviation|deviatie|afwijking|spreiding|varian(?:ce|tie)|toleran|confidence|betrouwbaar"
    r"|fout|marge\b|difference|verschil\b|residu|baseline|offset|±|\+/?-|\bu ?\((?:hrr|q|m|t)\)"
    r"|\b(?:unc|sd|se|std|std?\.? ?dev|sigma|σ|ci|err|errors?|spread|margin|noise|ruis|delta|diff)\b"
)


def chosen_column(table: Table, choices: UserChoices, key: str) -> Column | None:
    """Return the column that the user named, if any. It may be one that the reader would not offer."""
    answer = choices.answer_to(key)
    return table.find_column(answer) if answer else None


def choose_column(
    table: Table,
    choices: UserChoices,
    key: str,
    *,
    columns: Sequence[Column],
    certain_column: Column | None,
    question: str,
    outcome: Callable[[Column], Message],
    other_candidates: Sequence[Candidate] = (),
    resolved_other_answer: str | None = None,
) -> Column | None:
    """Return the `certain_column`, unless the user names one; otherwise ask which of `columns` is meant.

    It returns None while the question is unanswered, or if the answer is one of the `other_candidates`, which
    are not columns. `question` is a template in which {columns} stands for the headings, and `outcome`
    describes a column. `resolved_other_answer` is the value of one of the `other_candidates`, where the
    user's answer is another name for it.
    """
    if certain_column and not choices.answer_to(key):
        return certain_column
    chosen = chosen_column(table, choices, key)
    offered_columns = [*columns, chosen] if chosen and chosen not in columns else columns
    if len(offered_columns) == 1 and not other_candidates:
        question = N_("The headings do not show for sure that this column is meant: {columns}.")
    candidates = [Candidate(column.answer_text, column.label, outcome(column)) for column in offered_columns]
    problem = problem_at(table.header.number, "ambiguous", question, columns=join_labels(offered_columns))
    answer = choices.ask(
        key,
        problem,
        [*candidates, *other_candidates],
        resolved_answer=chosen.answer_text if chosen else resolved_other_answer,
    )
    return next((column for column in offered_columns if column.answer_text == answer), None)
