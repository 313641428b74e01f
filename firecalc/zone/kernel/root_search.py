"""A secant search, safeguarded by bisection, that the caller drives one evaluation at a time."""

from math import inf

from firecalc.zone.kernel.jit import kernel
from firecalc.zone.kernel.records import RootSearch


@kernel
def begin_search(search: RootSearch, guess: float, low: float, high: float) -> None:
    """Start a search at `guess`, between `low` and `high`. It keeps the slope of the previous search."""
    search.x = min(max(guess, low), high)
    search.low = low
    search.high = high
    search.tries = 0.0


@kernel
def improve_guess(search: RootSearch, value: float) -> None:
    """Take the function's value at `search.x`, and move `search.x` towards the zero."""
    if value > 0:
        search.low = search.x
    else:
        search.high = search.x
    if search.tries > 0 and search.x != search.last_x:
        slope = (value - search.last_value) / (search.x - search.last_x)
        search.slope = slope if slope < 0 else 0.25 * search.slope
    is_slow = search.tries > 3 and abs(value) > 0.5 * abs(search.last_value)
    search.last_x = search.x
    search.last_value = value
    search.tries += 1
    guess = search.x - value / search.slope
    if search.high - search.low == inf:
        # The zero is not bracketed yet, so limit the jump.
        reach = 1 + 3 * abs(search.x)
        guess = min(max(guess, search.x - reach), search.x + reach)
    elif is_slow or not search.low < guess < search.high:
        guess = 0.5 * (search.low + search.high)
    search.x = guess
