"""Whether a measure pays: net present value and payback time.

Savings come at the end of each year, and money keeps its value.
"""

from math import log1p

from firecalc.core.messages import N_, Step, step
from firecalc.core.results import Result


class Appraisal(Result):
    """The costs and benefits of a measure. Each amount is the difference from the reference."""

    loss_reduction: float
    """How much lower the expected loss is, a year."""
    investment: float
    upkeep_per_year: float
    net_present_value: float
    payback_years: float | None
    """The years until the savings equal the investment, without interest. None is never."""
    discounted_payback_years: float | None
    """The same with interest. None is never."""
    steps: list[Step]

    @property
    def loses_money(self) -> bool:
        """Whether the net present value is negative."""
        return self.net_present_value < 0


def appraise(
    loss_reduction: float, investment: float, upkeep_per_year: float, interest: float, years: int
) -> Appraisal:
    """Calculate a measure's net present value over `years`, and its payback time.

    `interest` is a fraction.
    """
    saving = loss_reduction - upkeep_per_year
    annuity = (1 - (1 + interest) ** -years) / interest if interest > 1e-9 else years
    net_present_value = saving * annuity - investment
    payback = discounted = max(investment, 0) / saving if saving > 0 else None
    if payback is not None and interest > 1e-9:
        discounted = -log1p(-payback * interest) / log1p(interest) if payback * interest < 1 else None
    formula = "({} − {}) × {} − {} = {}"
    return Appraisal(
        loss_reduction=loss_reduction,
        investment=investment,
        upkeep_per_year=upkeep_per_year,
        net_present_value=net_present_value,
        payback_years=payback,
        discounted_payback_years=discounted,
        steps=[
            step(N_("Annuity factor"), "", "Σ (1 + {})^(−t); t = 1 … {} → {}", interest, years, annuity),
            step(
                N_("Net present value"),
                "",
                formula,
                loss_reduction,
                upkeep_per_year,
                annuity,
                investment,
                net_present_value,
            ),
        ],
    )
