"""Bring the Dutch catalogue in line with the texts in the code and the templates, and compile it."""

import ast
import re
import sys
from pathlib import Path

import django
from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

from config.environment import use_settings

ROOT = Path(__file__).parents[1]
CATALOGUE = ROOT / "locale" / "nl" / "LC_MESSAGES" / "django.po"
_CALL = re.compile(r"""(?:gettext|\b_)\(u?('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")\)""")


def _marked_texts(source: str) -> list[str]:
    """Find the texts in the order of the source, also inside an f-string, where Babel misses them."""
    found = [
        (text.lineno, text.col_offset, text.value)
        for call in ast.walk(ast.parse(source))
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("N_", "gettext", "gettext_lazy")
        for text in call.args
        if isinstance(text, ast.Constant) and isinstance(text.value, str)
    ]
    return [text for *_, text in sorted(found)]


def source_texts() -> list[str]:
    texts: list[str] = []
    for package in ("firecalc", "apps"):
        for path in sorted((ROOT / package).rglob("*.py")):
            texts += _marked_texts(path.read_text("utf-8"))
    for path in sorted((ROOT / "templates").rglob("*.*")):
        texts += map(ast.literal_eval, _CALL.findall(templatize(path.read_text("utf-8"))))
    return list(dict.fromkeys(texts))


def read_catalogue() -> Catalog:
    with CATALOGUE.open("rb") as file:
        return read_po(file)


def update() -> None:
    use_settings()
    django.setup()
    catalogue, texts = read_catalogue(), source_texts()
    known = {entry.id: entry.string for entry in catalogue if entry.id}
    for text in known:
        del catalogue[text]
    for text in texts:
        entry = catalogue.add(text, known.get(text, ""))
        # A percent sign in a sentence with {placeholders} is no format.
        entry.flags.clear()
        if not entry.string:
            print(f"Untranslated: {text}")
    with CATALOGUE.open("wb") as file:
        write_po(file, catalogue, width=110)


if __name__ == "__main__":
    if "--compile" not in sys.argv:
        update()
    with CATALOGUE.with_suffix(".mo").open("wb") as compiled:
        write_mo(compiled, read_catalogue())
