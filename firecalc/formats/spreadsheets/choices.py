"""The questions that a file does not settle, and the user's answers. A reader asks; it does not guess.

A reader that meets an unanswered question raises `ChoiceNeededError`, and is run again with the answer.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from firecalc.core.errors import InputError, Problem
from firecalc.core.messages import N_, Message, message


@dataclass(frozen=True)
class Candidate:
    """One possible answer to a question."""

    value: str
    """The text that the user gives to choose it."""
    label: str
    """A heading, a sheet or a unit; empty where the outcome says it all."""
    outcome: Message
    """What choosing it would give, such as “peak 500 kW”."""


@dataclass(frozen=True)
class Question:
    """Something that cannot be inferred from a file, such as the time column, with the possible answers."""

    key: str
    """The name under which it is answered, such as `time_column`."""
    problem: Problem
    candidates: Sequence[Candidate]
    answer: str | None = None
    """The value of the candidate that is chosen or assumed; None while the question is unanswered."""
    step: int = 0
    """The round in which it is asked. A question depends on the answers of the earlier steps."""


class ChoiceNeededError(InputError):
    """The file can be read in several ways. `questions` holds the candidates."""

    def __init__(self, questions: Sequence[Question]) -> None:
        self.questions = questions
        super().__init__(question.problem for question in questions)


class UserChoices:
    """The user's answers, by the key of their question, for one reading of one file."""

    def __init__(self, answers: Mapping[str, str] | None = None) -> None:
        self._answers = {key: answer for key, answer in (answers or {}).items() if answer}
        self._step = 0
        self.questions: list[Question] = []
        """The questions that the reader met, answered or not, so that a page can show them all."""

    def answer_to(self, key: str) -> str | None:
        """Return the user's answer to a question, as typed; None if there is none."""
        return self._answers.get(key)

    def ask(
        self,
        key: str,
        problem: Problem,
        candidates: Sequence[Candidate],
        assumed: str | None = None,
        resolved_answer: str | None = None,
    ) -> str:
        """Record a question, and return the user's answer or else the `assumed` one.

        Without either it returns "", and `end_step` raises. `resolved_answer` is the candidate's value where
        the user's answer is another name for it.
        """
        answer = assumed
        if typed_answer := resolved_answer or self.answer_to(key):
            values = [candidate.value for candidate in candidates]
            caseless_matches = (value for value in values if value.casefold() == typed_answer.casefold())
            answer = typed_answer if typed_answer in values else next(caseless_matches, None)
            if answer is None:
                template = N_("“{answer}” cannot be chosen here.")
                problem = replace(
                    problem, message=message("no_candidate", template, answer=typed_answer[:60])
                )
        self.questions.append(Question(key, problem, candidates, answer, self._step))
        return answer or ""

    def end_step(self) -> None:
        """End a step of questions. Raises `ChoiceNeededError` with all of them that are unanswered."""
        if unanswered := [question for question in self.questions if question.answer is None]:
            raise ChoiceNeededError(unanswered)
        self._step += 1

    def require(self, key: str, problem: Problem, candidates: Sequence[Candidate]) -> str:
        """Ask one question as a step of its own, and return its answer. Raises `ChoiceNeededError`."""
        answer = self.ask(key, problem, candidates)
        self.end_step()
        return answer
