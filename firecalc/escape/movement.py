"""The time that people need to leave. Any number may be an array of samples."""

import numpy as np

from firecalc.building.compartment import EXISTING_PASSAGE, Compartment
from firecalc.core.results import Floats


def free_capacity_per_min(compartment: Compartment, blocked: int) -> Floats:
    """The flow, in persons per minute, through the exits that are left when the best ones are blocked.

    An opening that is too small to be an exit lets nobody through.
    """
    columns = [
        value
        for door in compartment.exits
        for value in (door.offers(EXISTING_PASSAGE) * door.width_m * door.capacity_per_m_min, door.count)
    ]
    blocked_count, *arrays = np.broadcast_arrays(np.atleast_1d(blocked), *columns)
    capacities, counts = np.array(arrays[0::2], dtype=float), np.array(arrays[1::2], dtype=float)
    best_first = np.argsort(-capacities, axis=0)
    capacities, counts = (
        np.take_along_axis(capacities, best_first, 0),
        np.take_along_axis(counts, best_first, 0),
    )
    free_counts = np.clip(np.cumsum(counts, axis=0) - blocked_count, 0, counts)
    return np.asarray((free_counts * capacities).sum(axis=0))


def queueing_s(compartment: Compartment, blocked: int) -> Floats:
    """The time that all occupants need to pass the free exits; infinite when none is free.

    People spread over those exits by their capacity.
    """
    capacity = free_capacity_per_min(compartment, blocked)
    return np.where(capacity > 0, 60 * compartment.occupants / np.where(capacity > 0, capacity, 1), np.inf)


def walking_s(compartment: Compartment) -> float:
    """The time to walk the compartment's walking distance, without queueing."""
    return compartment.walking_distance_m / compartment.walking_speed_m_s
