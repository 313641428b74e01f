"""An oblique view of a compartment. The model knows no places in plan, so openings are spread evenly."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, sqrt

from django.utils.translation import gettext

from apps.ui.numbers import significant
from firecalc.building.enclosure import Enclosure, Opening

WIDTH, HEIGHT, MARGIN_X, MARGIN_Y = 520, 280, 58, 26
DEPTH_X, DEPTH_Y = 0.5, 0.36
LOWEST_ASPECT = 0.12
MOST_DRAWN = 150

Point = tuple[float, float, float]


@dataclass(frozen=True)
class Paint:
    """The colours of a polygon, as the values of SVG attributes."""

    fill: str
    stroke: str
    fill_opacity: str = ""


_SEE_THROUGH = Paint("#ffffff", "#1c2b33", fill_opacity="0.25")
_PAINT_BY_KIND = {
    "exits": Paint("#3f8f5b", "#276240"),
    "openings": Paint("#8cc4dc", "#14607a"),
    "vent": Paint("#e9a06f", "#c8551b"),
    "floor": Paint("#dfe5e8", "#aab6bc"),
    "far": Paint("#eef2f4", "#aab6bc"),
    "near": _SEE_THROUGH,
    "roof": _SEE_THROUGH,
}


@dataclass(frozen=True)
class Drawing:
    """What the SVG template needs to draw a compartment."""

    height: int
    shapes: list[tuple[Paint, str]]
    """The paint and the points of each polygon, from back to front."""
    labels: list[tuple[str, str, str, str]]
    """The x, y, anchor and text of each dimension."""
    legend: list[tuple[str, str]]
    is_stretched: bool
    """Whether the height is exaggerated, as it is for a low, wide hall."""


def draw(room: Enclosure) -> Drawing:
    length, width, height = room.length_m, room.width_m, room.height_m
    stretch = max(LOWEST_ASPECT * max(length, width) / height, 1)
    span_x, span_y = length + DEPTH_X * width, height * stretch + DEPTH_Y * width
    scale = min((WIDTH - 2 * MARGIN_X) / span_x, (HEIGHT - 2 * MARGIN_Y) / span_y)
    left, bottom = (WIDTH - scale * span_x) / 2, 8 + scale * span_y

    def place(point: Point) -> tuple[float, float]:
        x, y, z = point
        return left + scale * (x + DEPTH_X * y), bottom - scale * (z * stretch + DEPTH_Y * y)

    def label(
        point: Point, right: float, down: float, anchor: str, size_m: float
    ) -> tuple[str, str, str, str]:
        x, y = place(point)
        return f"{x + right:.1f}", f"{y + down:.1f}", anchor, f"{significant(size_m)} m"

    walls = _walls(room)
    polygons = [("floor", _level(0, 0, length, width, 0)), *walls[2], *walls[3], *walls[0], *walls[1]]
    polygons += [("roof", _level(0, 0, length, width, height)), *_roof_vents(room)]
    names = {"exits": gettext("Exits"), "openings": gettext("Wall openings"), "vent": gettext("Roof vents")}
    return Drawing(
        height=ceil(bottom + MARGIN_Y),
        shapes=[
            (_PAINT_BY_KIND[kind], " ".join("{:.1f},{:.1f}".format(*place(point)) for point in points))
            for kind, points in polygons
        ],
        labels=[
            label((length / 2, 0, 0), 0, 18, "middle", length),
            label((length, width / 2, 0), 8, 14, "start", width),
            label((0, 0, height / 2), -7, 4, "end", height),
        ],
        legend=[(kind, name) for kind, name in names.items() if any(kind == drawn for drawn, _ in polygons)],
        is_stretched=stretch > 1,
    )


def _level(x0: float, y0: float, x1: float, y1: float, z: float) -> list[Point]:
    """Give the corners of a horizontal rectangle."""
    return [(x0, y0, z), (x1, y0, z), (x1, y1, z), (x0, y1, z)]


def _walls(room: Enclosure) -> list[list[tuple[str, list[Point]]]]:
    """Give the polygons of the front, right, back and left wall, each with its share of the openings."""
    sizes = (room.length_m, room.width_m) * 2

    def panel(wall: int, start: float, end: float, bottom: float, top: float) -> list[Point]:
        corners = ((start, bottom), (end, bottom), (end, top), (start, top))
        if wall % 2:
            return [(room.length_m if wall == 1 else 0, along, z) for along, z in corners]
        return [(along, room.width_m if wall else 0, z) for along, z in corners]

    held: list[list[tuple[str, Opening]]] = [[], [], [], []]
    for kind, openings in room.wall_openings().items():
        each = [row for row in openings for _ in range(min(row.count, MOST_DRAWN))]
        for opening in each[:MOST_DRAWN]:
            used = [
                sum(item.width_m for _, item in items) / size for items, size in zip(held, sizes, strict=True)
            ]
            wall = min(range(4), key=lambda index: (opening.width_m > sizes[index], used[index]))
            held[wall].append((kind, opening))

    walls = []
    for wall, (items, size) in enumerate(zip(held, sizes, strict=True)):
        shapes = [("far" if wall > 1 else "near", panel(wall, 0, size, 0, room.height_m))]
        total = sum(item.width_m for _, item in items)
        squeeze = min(size / total, 1) if total else 1
        along = gap = (size - squeeze * total) / (len(items) + 1)
        for kind, item in items:
            shapes.append(
                (
                    kind,
                    panel(
                        wall, along, along + squeeze * item.width_m, item.sill_m, item.sill_m + item.height_m
                    ),
                )
            )
            along += squeeze * item.width_m + gap
        walls.append(shapes)
    return walls


def _roof_vents(room: Enclosure) -> Iterator[tuple[str, list[Point]]]:
    areas = [vent.area_m2 for vent in room.roof_vents for _ in range(min(vent.count, MOST_DRAWN))][
        :MOST_DRAWN
    ]
    columns = min(max(ceil(sqrt(len(areas) * room.length_m / room.width_m)), 1), max(len(areas), 1))
    cell_x, cell_y = room.length_m / columns, room.width_m / max(ceil(len(areas) / columns), 1)
    for index, area_m2 in enumerate(areas):
        x, y = (index % columns + 0.5) * cell_x, (index // columns + 0.5) * cell_y
        half = min(sqrt(area_m2), cell_x, cell_y) / 2
        yield "vent", _level(x - half, y - half, x + half, y + half, room.height_m)
