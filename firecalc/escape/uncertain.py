"""The uncertain inputs of a situation, and samples of them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from firecalc.building.compartment import Compartment
from firecalc.core.inputs import field_specs, located_fields
from firecalc.core.messages import N_
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import Floats
from firecalc.escape.batch import Draws, evaluate, horizon_s
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.screening import FIRE_DRIVERS
from firecalc.probability.sampling import unit_points
from firecalc.scenario.quantities import Quantity, QuantityLabel
from firecalc.scenario.sampled_inputs import UncertainInputs, truncation_notices, uncertain_inputs

EXTERNAL_LABEL = QuantityLabel(
    path="scenario.external_aset.aset_s", name=N_("ASET from another model"), unit="s"
)


@dataclass(frozen=True)
class Uncertain:
    """Built from an effective situation. The dimensions are the inputs, the external ASET, the measures."""

    situation: EscapeSituation
    inputs: UncertainInputs
    fallible: list[str]

    @classmethod
    def of(cls, situation: EscapeSituation) -> "Uncertain":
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
        fallible = [
            name
            for name, present in is_present.items()
            if present and (getattr(room, name) or name in varied)
        ]
        return cls(situation, inputs, fallible)

    @property
    def exists(self) -> bool:
        """Failing measures alone give no honest probability: the fire and the people vary too."""
        external = self.situation.scenario.external_aset
        return bool(self.inputs or (external and external.deviation_s))

    @property
    def labels(self) -> list[QuantityLabel]:
        specs = field_specs(Compartment)
        return [
            *(quantity.label for quantity, _ in self.inputs),
            *([EXTERNAL_LABEL] if self.situation.scenario.external_aset else []),
            *(QuantityLabel(path=f"compartment.{name}", name=specs[name].label) for name in self.fallible),
        ]

    def points(self, start: int, stop: int) -> Floats:
        return unit_points(self.situation.scenario.sampling.seed, len(self.labels), start, stop)

    def draw(self, start: int, stop: int) -> Draws:
        columns = iter(self.points(start, stop).T)
        values = {quantity.location: variable.quantiles(next(columns)) for quantity, variable in self.inputs}
        aset_s = None
        if external := self.situation.scenario.external_aset:
            # A normal ASET can fall below zero; escape then fails at once.
            aset_s = np.maximum(external.aset_s + external.deviation_s * ndtri(next(columns)), 0.0)
        return Draws(stop - start, values, aset_s, {name: next(columns) for name in self.fallible})

    def notices(self) -> Iterator[Notice]:
        scenario = self.situation.scenario
        yield from truncation_notices(self.inputs)
        yield from self._unsampled_values()
        varied = {quantity.label.path for quantity, _ in self.inputs}
        if scenario.external_aset:
            template = N_(
                "ASET and its spread come from {source}. Failing sprinklers or vents do not change it here."
            )
            yield remark("external", template, source=scenario.external_aset.source)
        elif self.inputs:
            driver = (
                "compartment.growth_time_s" if scenario.fire.hrr_kw is None else "scenario.fire.curve_factor"
            )
            if driver not in varied:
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

    def _unsampled_values(self) -> Iterator[Notice]:
        """The verdict rests on the samples, so these must not nearly all be kinder than the entered value."""
        places = {place.location: place for place in located_fields(self.situation)}
        for index, (quantity, variable) in enumerate(self.inputs):
            # Others may be entered at their highest, such as the occupants; the design fire is a typical one.
            tail = 0.1 if quantity.label.path in FIRE_DRIVERS else 0.01
            low, high = variable.quantiles(np.array([tail, 1 - tail]))
            if low <= quantity.value <= high or not self._is_kinder(
                quantity, variable.admissible(np.array(variable.mean))
            ):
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

    def _is_kinder(self, quantity: Quantity, value: Floats) -> bool:
        external = self.situation.scenario.external_aset
        pair = np.array([quantity.value, value])
        draws = Draws(2, {quantity.location: pair}, np.full(2, external.aset_s) if external else None)
        times = evaluate(self.situation, draws, stop_early=True)
        aset_s = np.minimum(times.aset_s.min(axis=1), horizon_s(self.situation))
        own_s, other_s = aset_s - times.start_s - times.movement_s
        return bool(other_s > own_s + 1)
