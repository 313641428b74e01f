"""The events of a simulated fire, such as detection and flashover, as messages in order of time."""

from collections.abc import Mapping
from math import inf

from firecalc.core.messages import N_, Message, message
from firecalc.zone.inputs import ZoneInput
from firecalc.zone.kernel import records
from firecalc.zone.results import Event

CONDITION_CODES = {
    records.HOT_LAYER: "hot_layer",
    records.FUEL_IN_LAYER: "fuel_in_layer",
    records.THIN_LOWER_LAYER: "thin_lower_layer",
    records.LARGE_FIRE: "large_fire",
}
"""The result's name for each of the kernel's conditions for one zone."""
_FLASHOVER_TEXTS = {
    records.HOT_LAYER: N_("Flashover: the smoke layer passes {flashover} °C"),
    records.FUEL_IN_LAYER: N_("Flashover: the fuel lies in smoke above {ignition} °C"),
}
_ONE_ZONE_TEXTS = {
    records.HOT_LAYER: N_("One zone from here, because of flashover"),
    records.FUEL_IN_LAYER: N_("One zone from here, because of flashover"),
    records.THIN_LOWER_LAYER: N_("One zone from here: less than {height} % of the height is smoke-free"),
    records.LARGE_FIRE: N_("One zone from here: the fire covers more than {area} % of the floor"),
}
_FIXED_TEXTS = {
    "detection": N_("The fire is detected"),
    "sprinkler": N_("The first sprinkler opens; the heat release rises no further"),
    "ventilation_controlled": N_("Oxygen starts to limit the fire"),
    "decay": N_("70 % of the fuel is gone; the fire decays"),
    "burnt_out": N_("The fuel is used up"),
}
_CRITERION_FIELDS_AND_TEXTS = {
    "clear_height": ("clear_height_m", N_("The smoke-free height falls below {limit} m")),
    "temperature": ("layer_temperature_c", N_("The smoke layer passes {limit} °C")),
    "flux": ("flux_kw_m2", N_("The radiant flux at head height passes {limit} kW/m²")),
    "visibility": ("visibility_m", N_("Visibility at head height falls below {limit} m")),
}


def list_events(
    zone: ZoneInput, outcome: Mapping[str, float], untenable_s: Mapping[str, float], opened_at_s: list[float]
) -> list[Event]:
    """List a run's events in order of time, from the kernel's outcome and the times at which vents opened."""
    events: list[tuple[float, Message]] = [
        (outcome[f"{code}_s"], message(code, template))
        for code, template in _FIXED_TEXTS.items()
        if outcome[f"{code}_s"] <= zone.duration_s
    ]
    events += _vent_events(zone, opened_at_s)
    model = zone.model
    if condition := outcome["flashover_condition"]:
        text = message(
            "flashover", _FLASHOVER_TEXTS[condition], flashover=model.flashover_c, ignition=model.ignition_c
        )
        events.append((outcome["flashover_s"], text))
    if condition := outcome["one_zone_condition"]:
        shares = {"height": 100 * model.interface_share, "area": 100 * model.fire_area_share}
        events.append((outcome["one_zone_s"], message("one_zone", _ONE_ZONE_TEXTS[condition], **shares)))
    for code, (field, template) in _CRITERION_FIELDS_AND_TEXTS.items():
        if untenable_s[code] < inf:
            events.append((untenable_s[code], message(code, template, limit=getattr(zone.criteria, field))))
    return [Event(time_s=time_s, message=text) for time_s, text in sorted(events, key=lambda pair: pair[0])]


def _vent_events(zone: ZoneInput, opened_at_s: list[float]) -> list[tuple[float, Message]]:
    """List when each opening, roof vent and fan opens after ignition. `opened_at_s` may end with the leak."""
    room = zone.compartment
    names_by_template = {
        N_("Opening “{name}” is fully open"): [opening.name for opening in room.openings],
        N_("Roof vent “{name}” is fully open"): [vent.name for vent in room.roof_vents],
        N_("Fan “{name}” starts"): [fan.name for fan in room.fans],
    }
    vents = [
        (template, number, name)
        for template, names in names_by_template.items()
        for number, name in enumerate(names, start=1)
    ]
    return [
        (time_s, message("vent", template, name=name or str(number)))
        for (template, number, name), time_s in zip(vents, opened_at_s, strict=False)
        if 0 < time_s < inf
    ]
