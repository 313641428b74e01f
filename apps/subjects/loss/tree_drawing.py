"""An event tree as a table whose cell borders are its branches, so that it can run over several pages."""

from dataclasses import dataclass
from itertools import groupby

from firecalc.loss.expected_loss import BranchRow, ExpectedLoss, PathRow, TypeFireRow


@dataclass(frozen=True)
class Cell:
    """One cell of the table, with the lines that run through it."""

    turn: BranchRow | None
    """The branch that starts here."""
    has_line: bool
    has_drop: bool
    """The line down from a question to its no."""


@dataclass(frozen=True)
class Row:
    """One way in which a type fire can end, with the cells that lead to it."""

    cells: list[Cell]
    ending: PathRow
    governs_loss: bool
    """Whether it adds most to the expected loss, of all paths in all trees."""
    governs_casualties: bool
    """The same for the expected casualties."""

    @property
    def governs(self) -> bool:
        return self.governs_loss or self.governs_casualties


@dataclass(frozen=True)
class Tree:
    """The event tree of one type fire: a row of cells for each way in which it can end."""

    fire: TypeFireRow
    depth: int
    rows: list[Row]


def draw_trees(expected: ExpectedLoss) -> list[Tree]:
    fires = {fire.name: fire for fire in expected.type_fires}
    trees = []
    for name, group in groupby(expected.scenarios, key=lambda ending: ending.fire):
        endings = list(group)
        depth = max(len(ending.turns) for ending in endings)
        rows = [
            Row(
                cells=[_cell(ending, column) for column in range(depth)],
                ending=ending,
                governs_loss=ending.number == expected.governs_loss,
                governs_casualties=ending.number == expected.governs_casualties,
            )
            for ending in endings
        ]
        trees.append(Tree(fires[name], depth, rows))
    return trees


def _cell(ending: PathRow, column: int) -> Cell:
    """Lay out one cell. "Yes" runs straight on, so a row's own line starts at its last "no"."""
    answers = [turn.is_yes for turn in ending.turns]
    start = max((index for index, is_yes in enumerate(answers) if not is_yes), default=0)
    if column < start:
        return Cell(None, False, answers[column])
    turn = ending.turns[column] if column < len(answers) else None
    return Cell(turn, True, turn is not None and not turn.is_yes)
