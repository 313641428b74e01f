import io

from PIL import Image


def picture(kind, size=(60, 40), mode="RGB", pages=1, **options):
    image, output = Image.new(mode, size), io.BytesIO()
    image.save(
        output,
        kind,
        **options,
        **({"save_all": True, "append_images": [image] * (pages - 1)} if pages > 1 else {}),
    )
    return output.getvalue()
