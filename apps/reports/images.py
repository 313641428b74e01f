"""Plotly figures as SVG, cached by their content."""

import base64
import hashlib
import json
import re
import uuid
from collections.abc import Sequence
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

from django.conf import settings

from apps.reports.browser import draw_svgs

SIZE = (400, 235)
MOST_CACHED = 2000
_EMPTY_GROUP = re.compile(r"<g\b[^<>]*/>|<g\b[^<>]*></g>")


def svg_images(figures: Sequence[dict[str, Any]]) -> list[bytes]:
    paths = [_cache_path(figure) for figure in figures]
    images = {path: image for path in paths if (image := _cached(path))}
    missing = {path: figure for path, figure in zip(paths, figures, strict=True) if path not in images}
    if missing:
        svgs = draw_svgs(list(missing.values()), *SIZE, settings.PDF_TIMEOUT_S)
        drawn = dict(zip(missing, map(_without_empty_groups, svgs), strict=True))
        _remember(drawn)
        images |= drawn
    return [images[path] for path in paths]


def _without_empty_groups(svg: str) -> bytes:
    """Plotly leaves dozens in each figure, and WeasyPrint would style them all."""
    removed = 1
    while removed:
        svg, removed = _EMPTY_GROUP.subn("", svg)
    return svg.encode()


def _cache_path(figure: dict[str, Any]) -> Path:
    content = json.dumps([figure, SIZE, version("plotly")], sort_keys=True)
    return Path(settings.FIGURE_CACHE_DIR) / f"{hashlib.sha256(content.encode()).hexdigest()}.svg"


def _cached(path: Path) -> bytes | None:
    try:
        image = path.read_bytes()
    except OSError:
        return None
    # A full disk or a power cut may have left half a file.
    return image if image.endswith(b"</svg>") else None


def _remember(images: dict[Path, bytes]) -> None:
    """A cache that cannot be written only costs time."""
    folder = Path(settings.FIGURE_CACHE_DIR)
    with suppress(OSError):
        folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        folder.mkdir(exist_ok=True)
        for path, image in images.items():
            unfinished = folder / uuid.uuid4().hex
            try:
                unfinished.write_bytes(image)
                unfinished.replace(path)
            finally:
                unfinished.unlink(missing_ok=True)
        for old in sorted(folder.iterdir(), key=lambda file: file.stat().st_mtime)[:-MOST_CACHED]:
            old.unlink()


def data_url(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
