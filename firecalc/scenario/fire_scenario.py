"""The base of scenarios that have a fire of their own, and the zone model's input for that fire."""

from collections.abc import Iterator
from typing import Any

from firecalc.building.enclosure import Enclosure
from firecalc.core.inputs import InputRule, entry, field_specs
from firecalc.core.messages import N_
from firecalc.scenario.inputs import SampledScenario
from firecalc.scenario.quantities import Quantity
from firecalc.scenario.situation import SampledSituation
from firecalc.zone.fire import Fire, FireSource
from firecalc.zone.inputs import ModelSettings, ZoneInput, ambient_entry

# Where a field of the zone model's input comes from.
_ZONE_ORIGINS = {"fire": "scenario", "detection": "compartment", "sprinklers": "compartment"}


class FireScenario(SampledScenario):
    """A scenario that says where and how it burns. Growth and fire load are the compartment's."""

    fire: FireSource = entry(N_("Fire"), FireSource())
    use_sprinklers: bool = entry(N_("With the compartment's sprinklers"), True)
    use_smoke_control: bool = entry(N_("With the compartment's roof vents and fans"), True)
    ambient_c: float = ambient_entry()
    model: ModelSettings = entry(N_("Zone model"), ModelSettings())


class FireSituation(SampledSituation):
    scenario: FireScenario = entry(N_("Scenario"))

    def own_quantities(self) -> Iterator[Quantity]:
        has_curve = self.scenario.fire.hrr_kw is not None
        return (item for item in super().own_quantities() if has_curve or "curve_factor" not in item.location)

    def zone_input(self) -> ZoneInput:
        """Build the zone model's input from an effective situation.

        It is not validated again, since its numbers may be samples.
        """
        compartment, scenario = self.compartment, self.scenario
        room = {name: getattr(compartment, name) for name in field_specs(Enclosure)}
        room["openings"] = [*compartment.openings, *compartment.exits]
        if not scenario.use_smoke_control:
            room["roof_vents"] = room["fans"] = []
        fire: dict[str, Any] = dict(scenario.fire) | {"hrr_density_kw_m2": compartment.hrr_density_kw_m2}
        # Detection, openings and people all count from ignition, whenever the curve's own clock started.
        fire["hrr_kw"] = scenario.fire.curve_from_ignition()
        if scenario.fire.hrr_kw is None:
            load = compartment.fire_load(scenario.fire.combustion_efficiency)
            fire |= {
                "growth_time_s": compartment.growth_time_s,
                "fire_load_mj_m2": load.mean_released_mj_m2 / scenario.fire.combustion_efficiency,
            }
        return ZoneInput.model_construct(
            compartment=Enclosure.model_construct(**room),
            fire=Fire.model_construct(**fire),
            detection=compartment.detection,
            sprinklers=compartment.sprinklers if scenario.use_sprinklers else None,
            ambient_c=scenario.ambient_c,
            model=scenario.model,
        )

    def physical_rules(self) -> Iterator[InputRule]:
        for rule in self.zone_input().rules():
            yield rule._replace(location=(_ZONE_ORIGINS[str(rule.location[0])], *rule.location))
