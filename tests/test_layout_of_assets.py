"""What the formatter cannot check about templates, style sheets and scripts."""

from pathlib import Path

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
