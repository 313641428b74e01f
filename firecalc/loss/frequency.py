"""How often a plant has a fire that the brigade is called to. Any number may be an array of samples."""

from collections.abc import Iterator
from math import log
from typing import Any

from firecalc.core.inputs import Choice, Input, InputRule, entry, required_where_applicable
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import ResultWithSteps
from firecalc.core.tables import rows_by_key

FINNISH_RATE_PER_M2 = 1e-5
FINNISH_FROM_M2 = 1000
Census = list[tuple[float, float]]
"""Numbers of buildings by size, as pairs of a floor area in m² and a count."""


class FrequencyModel(Choice):
    """Where the fire frequency comes from."""

    RUTSTEIN = "rutstein", N_("Rutstein's constants (United Kingdom, 1979)")
    FINNISH = "finnish", N_("Rate per m² (Finland, 1998)")
    STATISTICS = "statistics", N_("Own statistics, by Ramachandran's model")
    ENTERED = "entered", N_("The engineer's entry")


class Industry(Choice):
    """The kinds of industry for which Rutstein gives constants."""

    MANUFACTURING = "manufacturing", N_("All manufacturing")
    FOOD = "food", N_("Food, drink and tobacco")
    CHEMICAL = "chemical", N_("Chemical industry")
    MECHANICAL = "mechanical", N_("Mechanical engineering")
    ELECTRICAL = "electrical", N_("Electrical engineering")
    VEHICLES = "vehicles", N_("Vehicles")
    WOOD = "wood", N_("Timber and furniture")
    TEXTILE = "textile", N_("Textile industry")
    PAPER = "paper", N_("Paper and printing")
    OTHER = "other", N_("Other manufacturing")
    WAREHOUSE = "warehouse", N_("Warehouse")
    OFFICE = "office", N_("Office")


def _census_entry(label: str) -> Any:
    help = N_("One line per size: the floor area in m², then the number.")
    return entry(label, None, min_length=2, max_length=10_000, when="model=statistics", help=help)


class Frequency(Input):
    """A plant's fire frequency: a model with its data, or an entered value."""

    model: FrequencyModel = entry(N_("Fire frequency by"), FrequencyModel.RUTSTEIN)
    industry: Industry = entry(N_("Industry"), Industry.MANUFACTURING, when="model=rutstein")
    area_m2: float | None = entry(
        N_("Floor area of the plant"),
        None,
        unit="m²",
        ge=1,
        le=1e7,
        when="model=rutstein|finnish|statistics",
        help=N_("Empty: the compartment's."),
    )
    fires_per_year: float | None = entry(N_("Fires a year"), None, ge=1e-9, le=1000, when="model=entered")
    buildings: Census | None = _census_entry(N_("All buildings of this kind"))
    fires: Census | None = _census_entry(N_("Those that had a fire"))
    years: float = entry(N_("Years observed"), 1.0, ge=0.01, le=200, when="model=statistics")

    def rules(self) -> Iterator[InputRule]:
        yield from required_where_applicable(self, "fires_per_year", "buildings", "fires")
        for name in ("buildings", "fires"):
            if census := getattr(self, name):
                is_usable = all(1 <= area <= 1e7 and 0 < count <= 1e9 for area, count in census)
                template = N_("This needs positive numbers, and at least two clearly different areas.")
                yield InputRule(not is_usable or _pareto_spread(census) < 0.05, (name,), template)

    def per_year(self, area_m2: Any) -> Any:
        """Give the fires a year in a plant of this floor area (Lund 3100, section 2.2)."""
        if self.model == FrequencyModel.ENTERED:
            return self.fires_per_year
        factor, power = self._power_law()
        return factor * area_m2**power

    def _power_law(self) -> tuple[float, float]:
        """Give a and b in: fires a year = a·area^b."""
        if self.model == FrequencyModel.RUTSTEIN:
            row = rows_by_key("loss/rutstein")[self.industry]
            return float(row["a"]), float(row["b"])
        if not (self.buildings and self.fires):
            return FINNISH_RATE_PER_M2, 1.0
        (fire_scale, fire_shape), (scale, shape) = _fit_pareto(self.fires), _fit_pareto(self.buildings)
        return fire_scale / scale / self.years, shape - fire_shape

    def steps(self, area_m2: float) -> Iterator[Step]:
        """Write out the calculation, for the report."""
        if self.model == FrequencyModel.ENTERED:
            return
        if self.buildings and self.fires:
            formula = "λ_N = {}; λ_n = {}; β = λ_N − λ_n; C = n·λ_n·S_n^(λ_n) ÷ (N·λ_N·S_N^(λ_N)·T)"
            yield step(
                N_("Pareto fits"),
                "Lund 3100 (2.5)",
                formula,
                _fit_pareto(self.buildings)[1],
                _fit_pareto(self.fires)[1],
            )
        factor, power = self._power_law()
        yield step(
            N_("Fires a year"),
            "Lund 3100 2.2",
            "{} × {}^({}) = {}",
            factor,
            area_m2,
            power,
            self.per_year(area_m2),
        )

    def notices(self, area_m2: float) -> Iterator[Notice]:
        """Warn of a doubtful constant, and of a floor area that the model does not cover."""
        if self.model == FrequencyModel.RUTSTEIN and self.industry == Industry.ELECTRICAL:
            template = N_(
                "Rutstein's constant for electrical engineering gives about five times the frequency of all "
                "manufacturing. The printed value may have lost a zero."
            )
            yield remark("doubtful_constant", template)
        low, high = (
            (FINNISH_FROM_M2, float("inf")) if self.model == FrequencyModel.FINNISH else (0.0, float("inf"))
        )
        if self.buildings and self.fires:
            low = max(min(self.buildings)[0], min(self.fires)[0])
            high = max(self.buildings)[0]
        if not low <= area_m2 <= high:
            yield doubt(
                "outside_frequency",
                N_("This frequency model does not cover a floor of {area} m²."),
                ["scenario.frequency.model", "scenario.frequency"],
                N_("Choose a model that covers this floor area."),
                area=area_m2,
            )


def _pareto_spread(census: Census) -> float:
    """Give the mean of ln(area ÷ smallest area), which is 1 ÷ the Pareto shape λ."""
    smallest = min(census)[0]
    return sum(count * log(area / smallest) for area, count in census) / sum(count for _, count in census)


def _fit_pareto(census: Census) -> tuple[float, float]:
    """Fit a Pareto distribution by maximum likelihood, and give n·λ·S^λ and λ (Lund 3100, 2.5)."""
    shape = 1 / _pareto_spread(census)
    return sum(count for _, count in census) * shape * min(census)[0] ** shape, shape


class Incidents(Input):
    """The plant's own record of fires, which updates the frequency by Bayes's rule (Lund 3100, 3.9)."""

    fires: int = entry(N_("Fires in this plant"), ge=0, le=100_000)
    years: float = entry(N_("Years observed"), ge=0.01, le=200)
    prior_shape: float = entry(
        N_("Weight of the prior"),
        3.0,
        ge=0.1,
        le=1000,
        help=N_("Gamma's shape: the prior counts as this many fires."),
    )
    prior_per_year: float | None = entry(
        N_("Mean of the prior"), None, ge=1e-9, le=1000, help=N_("Empty: the frequency from the model.")
    )

    def prior(self, per_year: Any) -> tuple[float, Any]:
        """Give the shape and rate of the gamma prior. `per_year` is its mean, unless one is entered."""
        return self.prior_shape, self.prior_shape / (self.prior_per_year or per_year)

    def posterior(self, per_year: Any) -> tuple[float, Any]:
        """Give the shape and rate of the gamma distribution after the plant's own fires."""
        shape, rate = self.prior(per_year)
        return shape + self.fires, rate + self.years

    def step(self, per_year: float) -> Step:
        """Write out the update, for the report."""
        (shape, rate), (new_shape, new_rate) = self.prior(per_year), self.posterior(per_year)
        formula = "(α + r) ÷ (β + T) = ({} + {}) ÷ ({} + {}) = {}"
        return step(
            N_("After the plant's own fires"),
            "Lund 3100 (3.9)",
            formula,
            shape,
            self.fires,
            rate,
            self.years,
            new_shape / new_rate,
        )


class FrequencyInput(Frequency):
    """The input of `calc fire-frequency`: a frequency model, a floor area and any own fires."""

    incidents: Incidents | None = entry(N_("Own fires"), None)

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        yield from required_where_applicable(self, "area_m2")


class FrequencyResult(ResultWithSteps):
    """How often the plant has a fire."""

    fires_per_year: float


def calculate_frequency(frequency: FrequencyInput) -> FrequencyResult:
    """Calculate the fires a year by the model, updated with the plant's own fires if there are any."""
    area_m2 = frequency.area_m2 or 0.0
    per_year, steps = frequency.per_year(area_m2), list(frequency.steps(area_m2))
    if frequency.incidents:
        steps.append(frequency.incidents.step(per_year))
        shape, rate = frequency.incidents.posterior(per_year)
        per_year = shape / rate
    return FrequencyResult(fires_per_year=per_year, steps=steps, notices=list(frequency.notices(area_m2)))
