"""Run every measured fire test, and print predicted against measured beside CFAST.

With --write it renews the table that reports print, and the table and plots in docs/validation.md.
"""

import argparse
import csv
import re
import sys
from pathlib import Path

import django

from benchmarks.experiments import DEFAULT_FOLDER, Comparison, grouped, score
from config.environment import use_settings
from firecalc.zone.accuracy import QUANTITY_NAMES, SERIES_NAMES

ROOT = Path(__file__).parents[1]
Groups = dict[tuple[str, str], list[Comparison]]
UNITS = {"temperature": "K", "depth": "m", "sprinkler": "s"}


def summary_rows(groups: Groups) -> list[dict[str, str]]:
    rows = []
    for (series, quantity), items in groups.items():
        row = {"series": series, "quantity": quantity, "count": str(len(items))}
        for prefix, model in (("", "predicted"), ("cfast_", "cfast")):
            found = score(items, model)
            for name in ("error", "bias", "scatter"):
                row[prefix + name] = f"{100 * getattr(found, name):.1f}" if found else ""
        rows.append(row)
    return rows


def markdown(rows: list[dict[str, str]]) -> str:
    lines = [
        "| Series | Quantity | Tests | Error | Bias | Scatter | CFAST error | CFAST bias | CFAST scatter |",
        "|---|---|" + "--:|" * 7,
    ]
    for row in rows:
        figures = [text or "–" for text in list(row.values())[2:]]
        cells = [SERIES_NAMES[row["series"]], QUANTITY_NAMES[row["quantity"]], *figures]
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines)


def write_plots(groups: Groups) -> None:
    use_settings()
    django.setup()
    from django.utils import translation

    from apps.reports.images import svg_images
    from apps.ui.charts import ACCENT, FIRE, MUTED, Chart

    for quantity, unit in UNITS.items():
        items = [
            item for (_, kind), group in groups.items() if kind == quantity for item in group if item.cfast
        ]
        measured, name = [item.measured for item in items], QUANTITY_NAMES[quantity].lower()
        ticks = [tick * 10**power for power in range(-1, 3) for tick in (1, 2, 5)]
        axis = {"type": "log", "tickvals": ticks}
        chart = Chart("", f"Measured {name} ({unit})", f"Predicted ({unit})", axis, axis)
        chart.line([min(measured), max(measured)], [min(measured), max(measured)], colour=MUTED, dash="dot")
        chart.line(measured, [item.cfast or 0 for item in items], "CFAST", FIRE, mode="markers")
        chart.line(measured, [item.predicted or 0 for item in items], "Brandconcept", ACCENT, mode="markers")
        for trace in chart.traces:
            trace["marker"] = {"size": 4, "opacity": 0.7}
        with translation.override("en"):
            (ROOT / "docs" / "images" / f"validation-{quantity}.svg").write_bytes(
                svg_images([chart.figure()])[0]
            )


def write(groups: Groups, rows: list[dict[str, str]]) -> None:
    with (ROOT / "firecalc" / "zone" / "data" / "validation.csv").open("w") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    page = ROOT / "docs" / "validation.md"
    page.write_text(
        re.sub(
            r"\| Series \| Quantity .*?\n\n", markdown(rows) + "\n\n", page.read_text(), count=1, flags=re.S
        )
    )
    write_plots(groups)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=DEFAULT_FOLDER)
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    if not arguments.folder.is_dir():
        sys.exit(
            f"The measurements are not in {arguments.folder}. Name their folder, or set EXPERIMENTS_DIR."
        )
    groups = grouped(arguments.folder)
    print(f"{'series':14}{'test':14}{'quantity':16}{'measured':>10}{'predicted':>10}{'CFAST':>10}")
    for item in (item for items in groups.values() for item in items):
        values = "".join(
            f"{value:10.2f}" if value else f"{'-':>10}"
            for value in (item.measured, item.predicted, item.cfast)
        )
        print(f"{item.series:14}{item.test:14}{item.quantity + ', ' + UNITS[item.quantity]:16}{values}")
    rows = summary_rows(groups)
    print(f"\nRelative errors in %\n\n{markdown(rows)}")
    if arguments.write:
        write(groups, rows)


if __name__ == "__main__":
    main()
