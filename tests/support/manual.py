"""The files that the page on deployment prints."""

import re
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "deployment.md"


def printed_files():
    """By the path that each names in its first comment."""
    blocks = re.findall(r"^```\w+\n(.*?)^```", PAGE.read_text(), re.DOTALL | re.MULTILINE)
    return {found[1]: block for block in blocks if (found := re.search(r"^# (/\S+)$", block, re.MULTILINE))}
