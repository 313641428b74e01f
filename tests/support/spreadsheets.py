"""Small spreadsheets, and what the readers make of them."""

import io

import openpyxl
import pytest

from firecalc.formats.curves.reader import read_curve
from firecalc.formats.inventories.reader import read_inventory
from firecalc.formats.spreadsheets.choices import ChoiceNeededError, UserChoices


def workbook(*sheets):
    """The sheets are called Sheet1, Sheet2 and so on."""
    book, output = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(output)
    return output.getvalue()


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def curve(content, file_name="", **answers):
    return read_curve(as_bytes(content), UserChoices(answers), file_name)


def inventory(content, **answers):
    return read_inventory(as_bytes(content), UserChoices(answers))


def masses(content, **answers):
    return [item.mass_kg for item in inventory(content, **answers).inventory]


def asked(read, content, **answers):
    """What each candidate would give, by question."""
    with pytest.raises(ChoiceNeededError) as caught:
        read(content, **answers)
    return {
        question.key: {item.value: str(item.outcome) for item in question.candidates}
        for question in caught.value.questions
    }
