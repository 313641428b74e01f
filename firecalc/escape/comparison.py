"""Escape scenarios side by side."""

from collections.abc import Mapping

from firecalc.escape.inputs import EscapeObjective
from firecalc.escape.results import EscapeResult
from firecalc.escape.verdict import deciding_estimate
from firecalc.probability.estimates import Estimate
from firecalc.scenario.analysis import ComparisonRow


class EscapeRow(ComparisonRow):
    """An escape scenario's row in the comparison, after Van Herpen's table 8."""

    aset_s: float | None
    rset_s: float | None
    ratio: float | None
    """ASET ÷ RSET."""
    margin_s: float | None
    probability: Estimate | None
    """The failure probability that the verdict rests on."""
    risk_factor: float | None
    """That probability divided by the one of the first scenario of its group."""
    risk_factor_is_bound: bool
    """Whether no sample failed, so that the risk factor is only an upper bound."""

    @property
    def has_bounded_risk_factor(self) -> bool:
        """Whether there is a risk factor, and it is only an upper bound."""
        return self.risk_factor_is_bound and bool(self.risk_factor)


def compare(objective: EscapeObjective, results: Mapping[str, EscapeResult]) -> list[EscapeRow]:
    """Give a row for each scenario. `results` goes by scenario name."""
    rows: list[EscapeRow] = []
    for name, result in results.items():
        rows.append(_row(name, objective, result, rows[0] if rows else None))
    return rows


def _row(name: str, objective: EscapeObjective, result: EscapeResult, first: EscapeRow | None) -> EscapeRow:
    design = result.design
    estimate = deciding_estimate(objective, result.monte_carlo) if result.monte_carlo else None
    reference = first.probability if first else estimate
    return EscapeRow(
        scenario=name,
        aset_s=design.aset_s,
        rset_s=design.rset_s,
        ratio=design.aset_s / design.rset_s if design.aset_s is not None and design.rset_s else None,
        margin_s=design.margin_s,
        probability=estimate,
        risk_factor=(estimate.value or estimate.high) / reference.value
        if estimate and reference and reference.value
        else None,
        risk_factor_is_bound=estimate is not None and estimate.value == 0,
        verdict=result.verdict,
    )
