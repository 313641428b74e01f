"""The base of every analysis: a pure function, cut into chunks that may run anywhere and in any order."""

import hashlib
import json
import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Generic, TypeVar, get_type_hints

from firecalc.core.inputs import Input
from firecalc.core.results import Result, ResultWithNotices
from firecalc.core.unusual_values import unusual_values

InputT = TypeVar("InputT", bound=Input)
ResultT = TypeVar("ResultT", bound=Result)

Progress = Callable[[int, int], None]


class Analysis(ABC, Generic[InputT, ResultT]):
    """A named calculation from an input to a result, which workers can share out in chunks."""

    name: str
    """Its name in `brandconcept calc`, in results and in stored runs."""
    title: str
    input_type: type[InputT]
    result_type: type[ResultT]

    def chunk_count(self, inputs: InputT) -> int:
        return 1

    @abstractmethod
    def run_chunk(self, inputs: InputT, index: int) -> bytes:
        """Calculate one chunk, and give its outcome in a form that can be stored."""

    def may_stop_early(self, inputs: InputT) -> bool:
        """Whether it is worth asking `is_enough` after each chunk."""
        return False

    def is_enough(self, inputs: InputT, parts: Sequence[bytes]) -> bool:
        """Whether the outcomes of the first chunks already fix the result."""
        return False

    def combine(self, inputs: InputT, parts: Sequence[bytes]) -> ResultT:
        """Build the result from the outcomes of the chunks, in their order."""
        return self.result_type.model_validate_json(parts[0])

    def finish(self, inputs: InputT, parts: Sequence[bytes]) -> ResultT:
        """Combine the chunks, and add the warnings that every analysis shares."""
        found = self.combine(inputs, parts)
        unusual = unusual_values(inputs)
        if unusual and isinstance(found, ResultWithNotices):
            return found.model_copy(update={"notices": [*unusual, *found.notices]})
        return found

    def fingerprint_data(self, inputs: InputT) -> dict[str, Any]:
        """Give the part of the input that the result depends on."""
        return inputs.as_data()

    def fingerprint(self, inputs: InputT) -> str:
        """Hash the input. The hash changes when, and only when, the result may."""
        return hashlib.sha256(json.dumps(self.fingerprint_data(inputs), sort_keys=True).encode()).hexdigest()

    def run(self, inputs: InputT, progress: Progress | None = None) -> ResultT:
        """Run all chunks in this process, on all cores. `progress` gets the chunks done and their number."""
        count, parts = self.chunk_count(inputs), []
        pool = ThreadPoolExecutor(os.cpu_count())
        try:
            for part in pool.map(lambda index: self.run_chunk(inputs, index), range(count)):
                parts.append(part)
                if progress:
                    progress(len(parts), count)
                if self.may_stop_early(inputs) and self.is_enough(inputs, parts):
                    break
        finally:
            pool.shutdown(cancel_futures=True)
        return self.finish(inputs, parts)


class Calculation(Analysis[InputT, ResultT]):
    """An analysis that is one function in one chunk. The function's annotations give the types."""

    def __init__(self, name: str, title: str, function: Callable[[InputT], ResultT]) -> None:
        self.name, self.title, self.function = name, title, function
        self.input_type, self.result_type = get_type_hints(function).values()

    def run_chunk(self, inputs: InputT, index: int) -> bytes:
        return self.function(inputs).model_dump_json().encode()
