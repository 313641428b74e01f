"""A fault tree of AND and OR gates over independent failures. Any probability may be an array of samples."""

from collections.abc import Iterator, Sequence
from math import prod
from typing import Any

from firecalc.core.inputs import (
    Choice,
    Input,
    InputRule,
    entry,
    name_entry,
    required_where_applicable,
    unique_names,
)
from firecalc.core.messages import N_
from firecalc.core.results import Result
from firecalc.core.tables import key_rule, rows_by_key
from firecalc.loss.ignition import link_entry

MOST_FAULTS = 100


class FaultKind(Choice):
    """What a node of a fault tree is: a basic failure or a gate."""

    EVENT = "event", N_("A failure, with its probability")
    TABLE = "table", N_("A failure, from the tables")
    OR = "or", N_("OR: fails if any input fails")
    AND = "and", N_("AND: fails if all inputs fail")


class Fault(Input):
    """A node of a fault tree: a basic failure or a gate. It names the gate that it is an input of."""

    name: str = name_entry()
    kind: FaultKind = entry(N_("Kind"), FaultKind.EVENT)
    probability: float | None = entry(N_("Failure probability"), None, ge=0, le=1, when="kind=event")
    reliability: str = entry(N_("From the tables"), "", max_length=60, when="kind=table")
    gate: str = link_entry(N_("Is an input of"), N_("Empty for the top."))

    @property
    def is_gate(self) -> bool:
        return self.kind in (FaultKind.OR, FaultKind.AND)

    def rules(self) -> Iterator[InputRule]:
        yield from required_where_applicable(self, "probability", "reliability")
        yield key_rule("building/probabilities", "reliability", self.reliability)
        is_spread = rows_by_key("building/probabilities").get(self.reliability, {}).get("kind") == "spread"
        yield InputRule(is_spread, ("reliability",), N_("This figure is not the reliability of a system."))


def fault_rules(faults: Sequence[Fault]) -> Iterator[InputRule]:
    """Check that the nodes form trees: unique names, known gates, no circles and no empty gates."""
    yield from unique_names("faults", list(faults))
    gates = {fault.name: fault.gate for fault in faults if fault.is_gate}
    for index, fault in enumerate(faults):
        place = ("faults", index, "gate")
        yield InputRule(
            fault.gate and fault.gate not in gates,
            place,
            N_("There is no gate “{name}”."),
            {"name": fault.gate},
        )
        above, steps = fault.gate, 0
        while above and steps <= len(gates):
            above, steps = gates.get(above, ""), steps + 1
        yield InputRule(bool(above), place, N_("This leads round in a circle."))
        is_empty = fault.is_gate and all(other.gate != fault.name for other in faults)
        yield InputRule(is_empty, ("faults", index, "kind"), N_("This gate has no inputs."))


def failure_probability(name: str, faults: Sequence[Fault]) -> Any:
    """Calculate the probability that the node `name` fails, from the nodes under it."""
    fault = next(node for node in faults if node.name == name)
    if fault.kind == FaultKind.TABLE:
        return 1 - float(rows_by_key("building/probabilities")[fault.reliability]["probability"])
    inputs = [failure_probability(node.name, faults) for node in faults if node.gate == name]
    if fault.kind == FaultKind.OR:
        return 1 - prod(1 - failure for failure in inputs)
    return prod(inputs) if fault.is_gate else fault.probability


class FaultTree(Input):
    """One or more fault trees, as a flat list of their nodes."""

    faults: list[Fault] = entry(N_("Fault trees"), [], max_length=MOST_FAULTS)

    def rules(self) -> Iterator[InputRule]:
        yield from fault_rules(self.faults)


class FaultRow(Result):
    """A node with its failure probability. `depth` is 0 for the top of a tree."""

    name: str
    kind: FaultKind
    reliability: str
    depth: int
    failure_probability: float


class FaultResult(Result):
    """The failure probability of every node of the fault trees."""

    faults: list[FaultRow]
    """The nodes in reading order: each gate, and then its inputs."""


def calculate_faults(tree: FaultTree) -> FaultResult:
    """Calculate the failure probability of every node."""

    def rows(gate: str, depth: int) -> Iterator[FaultRow]:
        for fault in (node for node in tree.faults if node.gate == gate):
            failure = failure_probability(fault.name, tree.faults)
            yield FaultRow(
                name=fault.name,
                kind=fault.kind,
                reliability=fault.reliability,
                depth=depth,
                failure_probability=failure,
            )
            yield from rows(fault.name, depth + 1)

    return FaultResult(faults=list(rows("", 0)))
