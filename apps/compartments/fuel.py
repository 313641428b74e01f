"""The fire tables in the compartment's form: the choices, what they fill in, and a value's origin."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from django.utils.translation import get_language, gettext

from apps.ui.descriptions import value_text
from apps.ui.forms import Options
from apps.ui.numbers import significant
from apps.ui.wording import translated
from firecalc.building.compartment import Compartment
from firecalc.building.occupancies import FireType, Occupancy, occupancies
from firecalc.building.use_functions import TYPICAL_OCCUPANCY
from firecalc.core.inputs import field_specs

CHOICES = ("use", "occupancy", "storage_height_m", "fire_type", "sprinkler_quality")
_GROWTH = ("growth_time_s", "hrr_density_kw_m2")


def occupancy_name(occupancy: Occupancy) -> str:
    name = occupancy.names["nl" if get_language() == "nl" else "en"]
    return gettext("{name}: storage").format(name=name) if occupancy.is_storage else name


def occupancy_options() -> Options:
    return _occupancy_options(get_language())


@cache
def _occupancy_options(language: str) -> Options:
    """List the occupancies with both their Dutch and English name, so that a search finds either."""
    other = "en" if language == "nl" else "nl"
    options = []
    for item in occupancies().values():
        bound = {"at_least": "> ", "at_most": "< "}.get(item.bound, "")
        amount = f"{bound}{significant(item.mean)} {'MJ/m³' if item.is_storage else 'MJ/m²'}"
        options.append((item.key, f"{occupancy_name(item)} · {amount} · {item.source} · {item.names[other]}"))
    return [("", gettext("Own values")), *sorted(options, key=lambda option: option[1].casefold())]


def filled_by(changed: str, data: Mapping[str, Any]) -> dict[str, Any]:
    """Give the values that the tables fill in after the field `changed` was changed.

    `data` is what could be read of the form.
    """
    height = {"storage_height_m": data.get("storage_height_m", 1)}
    if changed == "use":
        key = TYPICAL_OCCUPANCY.get(data.get("use", ""), "")
        blank = {"occupancy": key, "fire_type": FireType.OWN.value} | dict.fromkeys(
            ("fire_load_mj_m2", "fractile_factor", *_GROWTH), ""
        )
        return blank | Compartment.presets({"occupancy": key}) if _is_untouched(data) else {}
    if changed == "storage_height_m":
        choices = {name: data.get(name) for name in ("occupancy", "fire_type")}
        once, twice = (Compartment.presets(choices | {"storage_height_m": metres}) for metres in (1, 2))
        return {
            name: value
            for name, value in Compartment.presets(choices | height).items()
            if once[name] != twice[name]
        }
    return Compartment.presets({changed: data.get(changed)} | height)


def _is_untouched(data: Mapping[str, Any]) -> bool:
    """Whether the fire's values are still a use function's typical ones, which another use may replace."""
    key = data.get("occupancy")
    typical = Compartment.presets({"occupancy": key}) if key in TYPICAL_OCCUPANCY.values() else {}
    is_own_choice = bool(key and not typical) or data.get("fire_type") != typical.get(
        "fire_type", FireType.OWN
    )
    return not is_own_choice and all(
        data.get(name) == typical.get(name) for name in ("fire_load_mj_m2", *_GROWTH)
    )


def origins(compartment: Compartment) -> list[tuple[str, str, str]]:
    """List the label, value and source of each of the fire's inputs."""
    specs, occupancy = field_specs(Compartment), occupancies().get(compartment.occupancy)
    rows = []
    for name, source in compartment.origins().items():
        if (value := getattr(compartment, name)) is None:
            continue
        if source is None:
            is_default = value == specs[name].default
            origin = gettext("The default") if is_default else gettext("The engineer's entry")
        elif name in _GROWTH or occupancy is None:
            origin = f"{source}: {translated(compartment.fire_type.label)}"
        else:
            origin = f"{source}: {occupancy_name(occupancy)}"
        rows.append((translated(specs[name].label), value_text(value, specs[name].unit), origin))
    return rows
