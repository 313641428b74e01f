"""Lets `python -m config` run the `brandconcept` command."""

import sys

from config.cli import main

sys.exit(main())
