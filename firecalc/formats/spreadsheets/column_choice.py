"""Taking the one column that fits, or asking which of several is meant."""

from collections.abc import Callable, Sequence

from firecalc.core.messages import N_, Message
from firecalc.formats.spreadsheets.choices import Candidate, Choices
from firecalc.formats.spreadsheets.table import Column, Table, labels, problem_at

# A heading with one of these has the name and the unit of a quantity, but holds how far it is off.
SPREAD = (
    r"uncert|onzeker|deviation|deviatie|afwijking|spreiding|varian(?:ce|tie)|toleran|confidence|betrouwbaar"
    r"|fout|marge\b|difference|verschil\b|residu|baseline|offset|±|\+/?-|\bu ?\((?:hrr|q|m|t)\)"
    r"|\b(?:unc|sd|se|std|std?\.? ?dev|sigma|σ|ci|err|errors?|spread|margin|noise|ruis|delta|diff)\b"
)


def chosen_column(table: Table, choices: Choices, key: str) -> Column | None:
    """The user may name any column, also one that the reader would not offer."""
    given = choices.given(key)
    return table.column_called(given) if given else None


def choose_column(
    table: Table,
    choices: Choices,
    key: str,
    *,
    columns: Sequence[Column],
    certain: Column | None,
    question: str,
    outcome: Callable[[Column], Message],
    others: Sequence[Candidate] = (),
    other_meant: str | None = None,
) -> Column | None:
    """None while the question is open, or if the answer is one of the `others`, which are no columns.

    `question` is a template in which {columns} stands for their headings. `other_meant` is the value of
    one of the `others`, where the user's answer is another name for it.
    """
    if certain and not choices.given(key):
        return certain
    chosen = chosen_column(table, choices, key)
    offered = [*columns, chosen] if chosen and chosen not in columns else columns
    if len(offered) == 1 and not others:
        question = N_("The headings do not show for sure that this column is meant: {columns}.")
    candidates = [Candidate(column.value, column.label, outcome(column)) for column in offered]
    problem = problem_at(table.header.number, "ambiguous", question, columns=labels(offered))
    answer = choices.ask(key, problem, [*candidates, *others], meant=chosen.value if chosen else other_meant)
    return next((column for column in offered if column.value == answer), None)
