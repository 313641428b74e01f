import json
from pathlib import Path

import pytest

from tests.release_0_1.names import public_names

RELEASED = json.loads((Path(__file__).parent / "names.json").read_text())


@pytest.mark.parametrize("kind", RELEASED)
def test_every_name_that_0_1_0_released_still_exists(kind):
    assert RELEASED[kind]
    assert set(RELEASED[kind]) - set(public_names()[kind]) == set()
