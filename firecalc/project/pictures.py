"""Plans and the logo, which are stored inside the project file so that the file is complete."""

import base64
import io
from collections.abc import Iterator

from PIL import Image

from firecalc.core.inputs import Input, InputRule, entry
from firecalc.core.messages import N_

MOST_PLANS = 30
MOST_PIXELS = 25_000_000
LARGEST_PICTURE_BYTES = 6_000_000
ALL_PICTURES_BYTES = 30_000_000
FORMATS = ["PNG", "JPEG"]


class Picture(Input):
    """A PNG or JPEG image with its caption."""

    caption: str = entry(N_("Caption"), "", max_length=300)
    image_base64: str = entry(N_("Image"), min_length=1, max_length=LARGEST_PICTURE_BYTES * 4 // 3 + 4)

    @property
    def content(self) -> bytes:
        return base64.b64decode(self.image_base64, validate=True)

    def rules(self) -> Iterator[InputRule]:
        try:
            with Image.open(io.BytesIO(self.content), formats=FORMATS) as image:
                is_usable = image.width * image.height <= MOST_PIXELS and image.mode != "CMYK"
                if is_usable:
                    image.load()
        except (ValueError, OSError, SyntaxError, Image.DecompressionBombError):
            is_usable = False
        template = N_("This is not a PNG or JPEG image in RGB of at most {count} megapixels.")
        yield InputRule(not is_usable, ("image_base64",), template, {"count": MOST_PIXELS // 1_000_000})


def media_type(content: bytes) -> str:
    return "image/png" if content.startswith(b"\x89PNG") else "image/jpeg"
