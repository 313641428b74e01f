#!/usr/bin/env python
import sys

from django.core.management import execute_from_command_line

from config.cli import CommandError
from config.cli.startup import load_installation

if __name__ == "__main__":
    try:
        load_installation()
    except CommandError as error:
        print(f"brandconcept: {error}", file=sys.stderr)
        sys.exit(error.status)
    execute_from_command_line(sys.argv)
