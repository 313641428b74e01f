"""Draws samples of an escape situation's uncertain inputs, and doubts how they are distributed."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from firecalc.building.compartment import Compartment
from firecalc.core.inputs import field_specs, located_fields
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Floats
from firecalc.escape.batch import Variants, escape_times, horizon_s
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.screening import FIRE_GROWTH_QUANTITIES
from firecalc.probability.sampling import unit_points
from firecalc.scenario.quantities import Quantity, QuantityLabel
from firecalc.scenario.sampled_inputs import UncertainInputs, truncation_notices, uncertain_inputs

EXTERNAL_ASET_LABEL = QuantityLabel(
    path="scenario.external_aset.aset_s", name=N_("ASET from another model"), unit="s"
)


@dataclass(frozen=True)
class EscapeSampler:
    """Draws the Monte Carlo samples of an effective situation.

    A sample's dimensions are the uncertain inputs, the ASET from another model if there is one, and the
    measures that can fail, in that order.
    """

    situation: EscapeSituation
    inputs: UncertainInputs
    failure_fields: list[str]
    """For each measure that can fail, the compartment's field with its failure probability."""

    @classmethod
    def of(cls, situation: EscapeSituation) -> "EscapeSampler":
        """Collect what is uncertain in an effective situation."""
        room, scenario, inputs = situation.compartment, situation.scenario, uncertain_inputs(situation)
        is_modelled = scenario.external_aset is None
        is_present = {
            "detection_failure": True,
            "sprinkler_failure": is_modelled and scenario.use_sprinklers and room.sprinklers is not None,
            "smoke_control_failure": is_modelled
            and scenario.use_smoke_control
            and bool(room.roof_vents or room.fans),
        }
        varied = {quantity.location[-1] for quantity, _ in inputs}
        failure_fields = [
            name
            for name, present in is_present.items()
            if present and (getattr(room, name) or name in varied)
        ]
        return cls(situation, inputs, failure_fields)

    @property
    def has_uncertain_inputs(self) -> bool:
        """Whether there is anything to sample, apart from measures that can fail.

        Failing measures alone give no honest probability, as the fire and the people vary too.
        """
        external = self.situation.scenario.external_aset
        return bool(self.inputs or (external and external.deviation_s))

    @property
    def labels(self) -> list[QuantityLabel]:
        """The label of each dimension."""
        specs = field_specs(Compartment)
        return [
            *(quantity.label for quantity, _ in self.inputs),
            *([EXTERNAL_ASET_LABEL] if self.situation.scenario.external_aset else []),
            *(
                QuantityLabel(path=f"compartment.{name}", name=specs[name].label)
                for name in self.failure_fields
            ),
        ]

    def points(self, start: int, stop: int) -> Floats:
        """Give the samples from `start` up to `stop` as numbers from 0 to 1, with a column a dimension."""
        return unit_points(self.situation.scenario.sampling.seed, len(self.labels), start, stop)

    def draw(self, start: int, stop: int) -> Variants:
        """Give the samples from `start` up to `stop` as variants of the situation."""
        columns = iter(self.points(start, stop).T)
        values = {quantity.location: variable.quantiles(next(columns)) for quantity, variable in self.inputs}
        aset_s = None
        if external := self.situation.scenario.external_aset:
            # A normal ASET can fall below zero; escape then fails at once.
            aset_s = np.maximum(external.aset_s + external.deviation_s * ndtri(next(columns)), 0.0)
        return Variants(stop - start, values, aset_s, {name: next(columns) for name in self.failure_fields})

    def notices(self) -> Iterator[Notice]:
        """List the remarks and doubts about which inputs are uncertain, and about their distributions."""
        scenario = self.situation.scenario
        yield from truncation_notices(self.inputs)
        yield from self._favourable_sample_doubts()
        varied = {quantity.label.path for quantity, _ in self.inputs}
        if scenario.external_aset:
            template = N_(
                "ASET and its spread come from {source}. Failing sprinklers or vents do not change it here."
            )
            yield remark("external", template, source=scenario.external_aset.source)
        elif self.inputs:
            growth_quantity = (
                "compartment.growth_time_s" if scenario.fire.hrr_kw is None else "scenario.fire.curve_factor"
            )
            if growth_quantity not in varied:
                template = N_(
                    "The fire's growth time, or the factor on its curve, is taken as certain. The failure "
                    "probability is then likely to be too low."
                )
                yield doubt(
                    "certain_fire",
                    template,
                    ["scenario.uncertainties"],
                    N_("Add it to the uncertain inputs; Van Herpen takes a variation coefficient of 0.3."),
                )

    def _favourable_sample_doubts(self) -> Iterator[Notice]:
        """Doubt a distribution whose samples are nearly all more favourable than the entered value.

        The verdict rests on the samples, so the entered value would then hardly count.
        """
        places = {place.location: place for place in located_fields(self.situation)}
        for index, (quantity, variable) in enumerate(self.inputs):
            # The fire's growth is entered as a typical value; others, like occupants, may be a maximum.
            tail = 0.1 if quantity.label.path in FIRE_GROWTH_QUANTITIES else 0.01
            low, high = variable.quantiles(np.array([tail, 1 - tail]))
            if low <= quantity.value <= high:
                continue
            if not self._is_more_favourable(quantity, variable.admissible(np.array(variable.mean))):
                continue
            template = N_(
                "{group}{item} – {label}: most samples lie between {low} and {high}{unit}, all more "
                "favourable than the {value}{unit} that is entered."
            )
            row, advice = (
                f"scenario.uncertainties[{index}]",
                N_("Let the distribution cover the entered value."),
            )
            values = {"low": float(f"{low:.3g}"), "high": float(f"{high:.3g}"), "value": quantity.value}
            wording = places[quantity.location].wording()
            yield doubt("kind_samples", template, [f"{row}.distribution", row], advice, **values, **wording)

    def _is_more_favourable(self, quantity: Quantity, value: Floats) -> bool:
        """Whether this value gives over a second more margin than the quantity's entered value."""
        external = self.situation.scenario.external_aset
        pair = np.array([quantity.value, value])
        variants = Variants(2, {quantity.location: pair}, np.full(2, external.aset_s) if external else None)
        times = escape_times(self.situation, variants, stop_early=True)
        aset_s = np.minimum(times.aset_s.min(axis=1), horizon_s(self.situation))
        entered_margin_s, other_margin_s = aset_s - times.start_s - times.movement_s
        return bool(other_margin_s > entered_margin_s + 1)
