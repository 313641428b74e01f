"""The zone model's errors against measured fires. `python -m benchmarks.validate --write` makes the table."""

from typing import Any

from firecalc.core.messages import N_
from firecalc.core.tables import read_table

SERIES_NAMES = {
    "steckler": "Steckler",
    "nist_nrc": "NIST/NRC",
    "vtt_hall": "VTT",
    "wtc": "WTC",
    "fm_snl": "FM/SNL",
    "vettori_flat": N_("Vettori, smooth ceiling"),
    "vettori_beams": N_("Vettori, ceiling with beams"),
}
QUANTITY_NAMES = {
    "temperature": N_("Temperature rise"),
    "depth": N_("Layer depth"),
    "sprinkler": N_("Sprinkler time"),
}


def validation_rows() -> list[dict[str, Any]]:
    """Read the validation table: a row per test series and quantity. Errors are in % of the measurement."""
    return [
        {
            name: float(text) if text else None
            for name, text in row.items()
            if name.endswith(("error", "bias"))
        }
        | {
            "series": SERIES_NAMES[row["series"]],
            "quantity": QUANTITY_NAMES[row["quantity"]],
            "count": row["count"],
        }
        for row in read_table("zone/validation")
    ]
