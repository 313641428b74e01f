"""A fixed order for the keys of a mapping. Postgres stores JSON with its keys in an order of its own."""

from enum import Enum
from typing import Any

from pydantic import AfterValidator


def by_key(mapping: dict[Any, Any]) -> dict[Any, Any]:
    """Sort a mapping by its keys. The members of an enumeration keep the order of their declaration."""
    keys = sorted(mapping, key=lambda key: list(type(key)).index(key) if isinstance(key, Enum) else key)
    return {key: mapping[key] for key in keys}


def by_key_throughout(data: Any) -> Any:
    """Sort every mapping in plain data."""
    if isinstance(data, dict):
        return {key: by_key_throughout(data[key]) for key in sorted(data)}
    return [by_key_throughout(item) for item in data] if isinstance(data, list) else data


# For a field of a result, as in `Annotated[dict[Criterion, int], InKeyOrder]`.
InKeyOrder = AfterValidator(by_key)
