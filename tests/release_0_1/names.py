"""The names that others rely on, as JSON. It runs as a script in any release, so it imports little."""

import argparse
import json

import django
from django.apps import apps
from django.urls import URLPattern, get_resolver


def routes(patterns, prefix=""):
    for item in patterns:
        if isinstance(item, URLPattern):
            yield f"{item.name} /{prefix}{item.pattern}"
        else:
            yield from routes(item.url_patterns, f"{prefix}{item.pattern}")


def commands(actions, prefix):
    """Each command, argument, flag and choice, as typed: a first argument with choices is a subcommand."""
    yield prefix
    flags = [action for action in actions if action.option_strings]
    first, *others = [action for action in actions if not action.option_strings] or [None]
    for flag in flags:
        for name in flag.option_strings:
            yield f"{prefix} {name}"
            yield from (f"{prefix} {name} {choice}" for choice in flag.choices or ())
    if isinstance(first, argparse._SubParsersAction):
        for name, parser in first.choices.items():
            yield from commands(parser._actions, f"{prefix} {name}")
    elif first:
        for word in first.choices or ["ARGUMENT"]:
            yield from commands(others, f"{prefix} {word}")


def public_names():
    import firecalc
    from config.celery import app
    from config.cli import build_parser

    app.loader.import_default_modules()
    names = {
        "routes": routes(get_resolver().url_patterns),
        "tables": (model._meta.db_table for model in apps.get_models(include_auto_created=True)),
        "app_labels": (config.label for config in apps.get_app_configs()),
        "tasks": (name for name in app.tasks if not name.startswith("celery.")),
        "commands": commands(build_parser()._actions, "brandconcept"),
        "library": (name for name in firecalc.__all__ if hasattr(firecalc, name)),
    }
    return {kind: sorted(found) for kind, found in names.items()}


if __name__ == "__main__":
    django.setup()
    print(json.dumps(public_names(), indent=1))
