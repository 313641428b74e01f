"""Sentences that only results stored by release 0.1.0 still hold. Listing them keeps their translation."""

from firecalc.core.messages import N_

RETIRED = (
    N_(
        "Van Herpen derives the acceptable probability for large compartments where nobody sleeps. For a "
        "floor under {area} m² or a sleeping use, agree on a value with the authority and enter it."
    ),
)
