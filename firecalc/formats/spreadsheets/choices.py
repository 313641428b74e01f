"""What a file leaves open, and what the user chooses. A reader asks; it does not guess."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Message, message


@dataclass(frozen=True)
class Candidate:
    value: str
    """What to give to choose it."""
    label: str
    """A heading, a sheet or a unit; empty where the outcome says it all."""
    outcome: Message


@dataclass(frozen=True)
class Question:
    key: str
    problem: Problem
    candidates: Sequence[Candidate]
    answer: str | None = None
    step: int = 0
    """A question depends on the answers of the earlier steps."""


class ChoiceNeededError(InputError):
    """The file can be read in several ways. `questions` holds the candidates."""

    def __init__(self, questions: Sequence[Question]) -> None:
        self.questions = questions
        super().__init__(question.problem for question in questions)


class Choices:
    """The user's answers, by the key of their question, for one reading of one file."""

    def __init__(self, answers: Mapping[str, str] | None = None) -> None:
        self._answers = {key: answer for key, answer in (answers or {}).items() if answer}
        self._step = 0
        self.questions: list[Question] = []
        """Those that the reader met, answered or not, so that a page can show them all."""

    def given(self, key: str) -> str | None:
        return self._answers.get(key)

    def ask(
        self,
        key: str,
        problem: Problem,
        candidates: Sequence[Candidate],
        assumed: str | None = None,
        meant: str | None = None,
    ) -> str:
        """The answer, or else what may be `assumed`. Without either it is empty, and `settle` raises.

        `meant` is the candidate's value where the user's answer is another name for it.
        """
        answer = assumed
        if given := meant or self.given(key):
            values = [candidate.value for candidate in candidates]
            alike = (value for value in values if value.casefold() == given.casefold())
            answer = given if given in values else next(alike, None)
            if answer is None:
                template = N_("“{answer}” cannot be chosen here.")
                problem = replace(problem, message=message("no_candidate", template, answer=given[:60]))
        self.questions.append(Question(key, problem, candidates, answer, self._step))
        return answer or ""

    def settle(self) -> None:
        """Ends a step. Raises `ChoiceNeededError` with all of its questions that are open."""
        if unanswered := [question for question in self.questions if question.answer is None]:
            raise ChoiceNeededError(unanswered)
        self._step += 1

    def require(self, key: str, problem: Problem, candidates: Sequence[Candidate]) -> str:
        """A step of one question."""
        answer = self.ask(key, problem, candidates)
        self.settle()
        return answer
