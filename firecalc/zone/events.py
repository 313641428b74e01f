"""The story of a simulated fire, in order of time."""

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
_FLASHOVER = {
    records.HOT_LAYER: N_("Flashover: the smoke layer passes {flashover} °C"),
    records.FUEL_IN_LAYER: N_("Flashover: the fuel lies in smoke above {ignition} °C"),
}
_ONE_ZONE = {
    records.HOT_LAYER: N_("One zone from here, because of flashover"),
    records.FUEL_IN_LAYER: N_("One zone from here, because of flashover"),
    records.THIN_LOWER_LAYER: N_("One zone from here: less than {height} % of the height is smoke-free"),
    records.LARGE_FIRE: N_("One zone from here: the fire covers more than {area} % of the floor"),
}
_PLAIN = {
    "detection": N_("The fire is detected"),
    "sprinkler": N_("The first sprinkler opens; the heat release rises no further"),
    "ventilation_controlled": N_("Oxygen starts to limit the fire"),
    "decay": N_("70 % of the fuel is gone; the fire decays"),
    "burnt_out": N_("The fuel is used up"),
}
_UNTENABLE = {
    "clear_height": ("clear_height_m", N_("The smoke-free height falls below {limit} m")),
    "temperature": ("layer_temperature_c", N_("The smoke layer passes {limit} °C")),
    "flux": ("flux_kw_m2", N_("The radiant flux at head height passes {limit} kW/m²")),
    "visibility": ("visibility_m", N_("Visibility at head height falls below {limit} m")),
}


def list_events(
    zone: ZoneInput, outcome: Mapping[str, float], untenable_s: Mapping[str, float], opened_at_s: list[float]
) -> list[Event]:
    found: list[tuple[float, Message]] = [
        (outcome[f"{code}_s"], message(code, template))
        for code, template in _PLAIN.items()
        if outcome[f"{code}_s"] <= zone.duration_s
    ]
    found += _vent_events(zone, opened_at_s)
    model = zone.model
    if condition := outcome["flashover_condition"]:
        text = message(
            "flashover", _FLASHOVER[condition], flashover=model.flashover_c, ignition=model.ignition_c
        )
        found.append((outcome["flashover_s"], text))
    if condition := outcome["one_zone_condition"]:
        shares = {"height": 100 * model.interface_share, "area": 100 * model.fire_area_share}
        found.append((outcome["one_zone_s"], message("one_zone", _ONE_ZONE[condition], **shares)))
    for code, (field, template) in _UNTENABLE.items():
        if untenable_s[code] < inf:
            found.append((untenable_s[code], message(code, template, limit=getattr(zone.criteria, field))))
    return [Event(time_s=time_s, message=text) for time_s, text in sorted(found, key=lambda pair: pair[0])]


def _vent_events(zone: ZoneInput, opened_at_s: list[float]) -> list[tuple[float, Message]]:
    room = zone.compartment
    named = [
        *((N_("Opening “{name}” is fully open"), n, item.name) for n, item in enumerate(room.openings, 1)),
        *(
            (N_("Roof vent “{name}” is fully open"), n, item.name)
            for n, item in enumerate(room.roof_vents, 1)
        ),
        *((N_("Fan “{name}” starts"), n, item.name) for n, item in enumerate(room.fans, 1)),
    ]
    return [
        (time_s, message("vent", template, name=name or str(number)))
        for (template, number, name), time_s in zip(named, opened_at_s, strict=False)
        if 0 < time_s < inf
    ]
