"""Turning an uploaded file into images that are safe to keep and to print."""

import io
import threading
from collections.abc import Iterator
from math import sqrt

import pypdfium2
from PIL import Image, ImageOps

from firecalc.core.errors import InputError
from firecalc.core.files import refuse_larger
from firecalc.core.messages import N_
from firecalc.project.pictures import FORMATS, LARGEST_PICTURE_BYTES

LARGEST_UPLOAD_BYTES = 25_000_000
MOST_UPLOADED_PIXELS = 80_000_000
MOST_PAGES = 10
# Fills an A4 page at about 400 dots per inch.
KEPT_PIXELS = 12_000_000
_PDFIUM = threading.Lock()


def images_in(content: bytes) -> list[bytes]:
    """Give one image for a PNG or JPEG, and one for each page of a PDF. Raises `InputError`."""
    refuse_larger(content, LARGEST_UPLOAD_BYTES)
    try:
        if b"%PDF-" in content[:1024]:
            with _PDFIUM:
                return [_encoded(page, "PNG") for page in _pages(content)]
        with Image.open(io.BytesIO(content), formats=FORMATS) as image:
            if image.width * image.height > MOST_UPLOADED_PIXELS:
                raise Image.DecompressionBombError
            return [_encoded(ImageOps.exif_transpose(image), "PNG" if image.format == "PNG" else "JPEG")]
    except InputError:
        raise
    except Image.DecompressionBombError:
        template = N_("The image has more than {count} megapixels.")
        raise InputError.single(
            "too_many_pixels", template, count=MOST_UPLOADED_PIXELS // 1_000_000
        ) from None
    except (OSError, ValueError, SyntaxError, pypdfium2.PdfiumError):
        raise InputError.single(
            "unreadable", N_("This is not a PNG, JPEG or PDF that can be opened without a password.")
        ) from None


def _pages(content: bytes) -> Iterator[Image.Image]:
    """Render a PDF's pages as images, since a PDF/A may not take in another PDF's pages unchecked."""
    with pypdfium2.PdfDocument(content) as document:
        if len(document) > MOST_PAGES:
            raise InputError.single(
                "too_many_pages", N_("The PDF has more than {count} pages."), count=MOST_PAGES
            )
        for page in document:
            width, height = page.get_size()
            yield page.render(
                scale=min(sqrt(KEPT_PIXELS / (width * height)), 10_000 / max(width, height), 6)
            ).to_pil()


def _encoded(image: Image.Image, kind: str) -> bytes:
    """Encode an image on white, without metadata, and no larger than a page can show."""
    if image.mode.startswith("I"):
        image = image.point(lambda value: value / 256)
    flat = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")
    if (shrink := sqrt(KEPT_PIXELS / (flat.width * flat.height))) < 1:
        flat = flat.resize(
            (max(int(flat.width * shrink), 1), max(int(flat.height * shrink), 1)), Image.Resampling.LANCZOS
        )
    for attempt, quality in ((kind, 90), ("JPEG", 85), ("JPEG", 50)):
        flat.save(output := io.BytesIO(), attempt, quality=quality)
        if output.tell() <= LARGEST_PICTURE_BYTES:
            break
    return output.getvalue()
