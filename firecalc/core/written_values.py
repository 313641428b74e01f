"""Values from a file that remember how they were written."""

from typing import Any, Self


class WrittenNumber:
    """A number that keeps its text, since `2026.110` may be a name and `2.000` may be two thousand."""

    text: str

    @classmethod
    def of(cls, number: float, text: str) -> Self:
        typed = cls(number)  # type: ignore[call-arg]
        typed.text = text
        return typed


class WrittenFloat(WrittenNumber, float):
    pass


class WrittenInt(WrittenNumber, int):
    pass


class WrittenMapping(dict[Any, Any]):
    """A mapping that knows which of its keys were left empty, as opposed to set to `null`."""

    left_empty: frozenset[str] = frozenset()
