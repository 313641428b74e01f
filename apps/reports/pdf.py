"""The conceptrapport as a PDF."""

import io
import threading
from collections.abc import Callable
from functools import cache

from django.conf import settings
from django.template.loader import render_to_string
from django.utils import translation
from PIL import ImageFile

from apps.reports.browser import retrying
from apps.reports.content import report_content
from apps.reports.edition import Edition, as_text, digest
from apps.reports.embedded import DIGEST_MARK, PROJECT_FILE, RESULTS_FILE, Attachments
from apps.reports.images import data_url, svg_images
from apps.reports.system import MissingPartError
from apps.ui.style_sheets import SHARED_STYLE_SHEETS

_FONT_FILES = {("normal", 400): "Regular", ("normal", 600): "Semibold", ("italic", 400): "It"}
# One at a time: each holds a browser, and Pango's font map is not thread-safe.
_RENDERING = threading.Lock()


def render_pdf(
    edition: Edition, language: str, progress: Callable[[int], object] = int, browser_attempts: int = 3
) -> bytes:
    """A PDF/A-3 that carries its project file and results. `progress` gets a percentage.

    Raises `MissingPartError` without Pango or Chromium, and `BrowserError` if Chromium fails each attempt.
    """
    try:
        from weasyprint import CSS, HTML, Attachment
        from weasyprint.text.fonts import FontConfiguration
        from weasyprint.urls import URLFetcher
    except OSError as error:
        raise MissingPartError("Pango") from error
    # Importing WeasyPrint switches this on for the whole process, and half an uploaded plan would then pass.
    ImageFile.LOAD_TRUNCATED_IMAGES = False

    with _RENDERING:
        progress(10)
        embedded = Attachments.of(edition.project, edition.results)
        html = retrying(lambda: render_html(edition, language, embedded), browser_attempts)
        progress(40)
        fonts = FontConfiguration()
        style = CSS(
            string=_stylesheet(), url_fetcher=URLFetcher(allowed_protocols={"file"}), font_config=fonts
        )
        # The page holds users' text, so it may not make the renderer read a file or call a server.
        page = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}, fail_on_errors=True))
        options = {"pdf_variant": "pdf/a-3b", "output_intent": "srgb"}
        laid_out = page.render(stylesheets=[style], font_config=fonts, **options)
        progress(80)
        files = [(PROJECT_FILE, "Source", embedded.project), (RESULTS_FILE, "Data", embedded.results)]
        attachments = [
            Attachment(file_obj=io.BytesIO(content), name=name, description=name, relationship=relationship)
            for name, relationship, content in files
        ]
        return bytes(laid_out.write_pdf(attachments=attachments, **options))


def render_html(edition: Edition, language: str, embedded: Attachments | None = None) -> str:
    embedded = embedded or Attachments.of(edition.project, edition.results)
    with translation.override(language):
        content = report_content(edition)
        drawn = svg_images([chart.figure() for chart in content.charts])
        images = {
            id(chart): data_url(svg, "image/svg+xml")
            for chart, svg in zip(content.charts, drawn, strict=True)
        }
        context = {
            "images": images,
            "in_report": True,
            "hash": edition.number and digest(as_text(edition)),
            "attachments_digest": DIGEST_MARK + embedded.digest,
        }
        return render_to_string("reports/report.html", content.context | context)


@cache
def _stylesheet() -> str:
    faces = [
        f"@font-face {{ font-family: 'Source Sans Pro'; font-style: {style}; font-weight: {weight}; "
        f"src: url('{(settings.FONT_DIR / f'SourceSansPro-{name}.ttf').as_uri()}') }}"
        for (style, weight), name in _FONT_FILES.items()
    ]
    paths = (*SHARED_STYLE_SHEETS, "css/report.css")
    sheets = [(settings.STATIC_DIR / path).read_text("utf-8") for path in paths]
    return "\n".join(faces + sheets)
