import json
import re

import numpy as np
from django.utils.html import json_script
from django.utils.translation import gettext_lazy

from apps.ui.templatetags.text_filters import figure_script


def test_a_figure_reads_as_with_djangos_filter_and_its_text_stays_text():
    figure = {"name": "</script><!-- & é\u2028", "x": [1e-7, 1.5e300, np.log10(2)], "y": gettext_lazy("Met")}
    ours, djangos = (
        re.fullmatch('<script type="application/json">([^<>&]*)</script>', write(figure))[1]
        for write in (figure_script, json_script)
    )
    assert json.loads(ours) == json.loads(djangos)
