"""Plotly figures in the house style, as plain data that serves the browser and the PDF alike."""

import html
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from apps.ui.numbers import decimal_mark

INK, MUTED, GRID = "#1c2b33", "#5d6d76", "#e4e9ec"
ACCENT, FIRE, LIMIT = "#14607a", "#c8551b", "#a32020"
PALETTE = (ACCENT, FIRE, "#5b8a3c", "#7a4f9e", "#b08a12", "#55626a")
FONT = "Source Sans Pro, Helvetica, Arial, sans-serif"
MOST_SERIES_KEPT = 256


def escape_label(text: str) -> str:
    """Escape a label, since Plotly reads labels as markup."""
    return html.escape(text, quote=False).replace("%{", "%\u200b{").replace("$", "$\u200b")


def tint(colour: str, opacity: float) -> str:
    """Give a colour such as "#14607a" with this opacity."""
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def _numbers(values: ArrayLike) -> list[float]:
    return list(_rounded(np.asarray(values, dtype=float).tobytes()))


@lru_cache(MOST_SERIES_KEPT)
def _rounded(series: bytes) -> tuple[float, ...]:
    """Round to five digits. That is most of a chart's work, and most lines of a page share their times."""
    values = np.frombuffer(series).tolist()
    return tuple(map(float, ("%.5g " * len(values) % tuple(values)).split()))


@dataclass
class Chart:
    """A figure that is built up with lines, bands and bars. `figure` gives it as Plotly's plain data."""

    title: str
    x_title: str
    y_title: str
    x_axis: dict[str, Any] = field(default_factory=dict)
    y_axis: dict[str, Any] = field(default_factory=dict)
    traces: list[dict[str, Any]] = field(default_factory=list)
    shapes: list[dict[str, Any]] = field(default_factory=list)
    notes: list[dict[str, Any]] = field(default_factory=list)

    def line(
        self,
        x: ArrayLike,
        y: ArrayLike,
        name: str = "",
        colour: str = ACCENT,
        dash: str = "solid",
        mode: str = "lines",
    ) -> None:
        style = {"color": colour, "width": 2, "dash": dash}
        self._add({"type": "scatter", "mode": mode, "x": _numbers(x), "y": _numbers(y), "line": style}, name)

    def band(self, x: ArrayLike, low: ArrayLike, high: ArrayLike, name: str, colour: str = ACCENT) -> None:
        """Shade the area between two lines."""
        outline = {"x": _numbers(x) + _numbers(x)[::-1], "y": _numbers(low) + _numbers(high)[::-1]}
        style = {"fill": "toself", "fillcolor": tint(colour, 0.18), "mode": "none", "hoverinfo": "skip"}
        self._add({"type": "scatter"} | outline | style, name)

    def histogram(self, edges: ArrayLike, heights: ArrayLike, name: str = "", colour: str = ACCENT) -> None:
        """Draw a histogram."""
        edges = np.asarray(edges, dtype=float)
        bars = {
            "x": _numbers((edges[1:] + edges[:-1]) / 2),
            "width": _numbers(np.diff(edges)),
            "y": _numbers(heights),
        }
        self._add({"type": "bar", "marker": {"color": tint(colour, 0.6), "line": {"width": 0}}} | bars, name)

    def ranking(self, names: Sequence[str], values: ArrayLike) -> None:
        """Draw horizontal bars with the name written over each, where it has the whole width."""
        rows = list(range(len(names)))
        bars = {"type": "bar", "orientation": "h", "x": _numbers(values), "y": rows, "hoverinfo": "x"}
        self._add(bars | {"marker": {"color": tint(ACCENT, 0.3)}}, "")
        self.y_axis = {"visible": False, "range": [len(names) - 0.5, -0.5]}
        for row, name in zip(rows, names, strict=True):
            self._note(name, INK, x=0, y=row, xanchor="left", align="left", width=360)

    def limit_line(self, y: float, name: str) -> None:
        """Draw a limit as a labelled horizontal line."""
        self.shapes.append(
            {"type": "line", "xref": "paper", "x0": 0, "x1": 1, "y0": y, "y1": y, "line": _dotted(LIMIT)}
        )
        on_axis = np.log10(y) if self.y_axis.get("type") == "log" else y
        self._note(name, LIMIT, xref="paper", x=0.005, y=on_axis, xanchor="left", yanchor="bottom")

    def time_marker(self, x: float, name: str, side: str = "left") -> None:
        """Mark a time with a labelled vertical line."""
        self.shapes.append(
            {"type": "line", "yref": "paper", "y0": 0, "y1": 1, "x0": x, "x1": x, "line": _dotted(MUTED)}
        )
        self._note(name, MUTED, yref="paper", y=1, x=x, xanchor=side, yanchor="top")

    def figure(self) -> dict[str, Any]:
        def axis(title: str, extra: dict[str, Any]) -> dict[str, Any]:
            style = {"gridcolor": GRID, "linecolor": MUTED, "zeroline": False, "exponentformat": "none"}
            return style | {"title": {"text": escape_label(title), "standoff": 6}, "automargin": True} | extra

        return {
            "data": self.traces,
            "layout": {
                "font": {"family": FONT, "size": 12, "color": INK},
                "margin": {"l": 52 if self.y_title else 8, "r": 12, "t": 26, "b": 40},
                "paper_bgcolor": "#fff",
                "plot_bgcolor": "#fff",
                "separators": f"{decimal_mark()} ",
                "barmode": "overlay",
                "hovermode": "x",
                "showlegend": True,
                "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"},
                "xaxis": axis(self.x_title, self.x_axis),
                "yaxis": axis(self.y_title, {"rangemode": "tozero"} | self.y_axis),
                "shapes": self.shapes,
                "annotations": self.notes,
            },
        }

    def _add(self, trace: dict[str, Any], name: str) -> None:
        self.traces.append(trace | {"name": escape_label(name), "showlegend": bool(name)})

    def _note(self, text: str, colour: str, **place: Any) -> None:
        self.notes.append(
            {"text": escape_label(text), "showarrow": False, "font": {"size": 11, "color": colour}} | place
        )


def _dotted(colour: str) -> dict[str, Any]:
    return {"color": colour, "width": 1.2, "dash": "dot"}
