"""What the formatter cannot check about templates, style sheets and scripts."""

import re
from pathlib import Path

import pytest
from django.template.loader import get_template

from apps.ui.templatetags.lookups import all_subjects, subject_template, subject_text

ROOT = Path(__file__).parents[1]
TEMPLATES = sorted((ROOT / "templates").rglob("*.*"))
# A template tag cannot be wrapped, so a line may somewhat exceed the 110 characters that we aim at.
LONGEST_LINE = 140


def test_no_line_is_too_long_to_read():
    paths = [*TEMPLATES, *ROOT.glob("static/css/*.css"), *ROOT.glob("static/js/*.js")]
    too_long = [
        f"{path.relative_to(ROOT)}:{number}"
        for path in paths
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
        if len(line) > LONGEST_LINE
    ]
    assert too_long == []


@pytest.mark.parametrize("subject", all_subjects())
def test_a_subject_has_the_templates_that_shared_pages_include(subject):
    for name in ("preview", "result", "comparison"):
        get_template(subject_template(subject, name))
    for name in ("criteria", "conclusion", "scope", "method", "sources"):
        get_template(subject_text(subject, name))


@pytest.mark.parametrize("subject", all_subjects())
def test_only_its_own_templates_name_a_subject(subject):
    name = re.compile(rf"""["']{subject.value}["'/]""")
    outside = [path for path in TEMPLATES if path.parent.name != subject.value]
    assert [path.name for path in outside if name.search(path.read_text("utf-8"))] == []
