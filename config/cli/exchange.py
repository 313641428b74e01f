"""The commands that read a spreadsheet, or write for other programs."""

import shlex
import sys
from argparse import Namespace
from collections.abc import Iterator

from config.cli import BAD_INPUT, CommandError
from config.cli.calculate import run_file
from config.cli.files import output_path, print_json, reading
from config.cli.read_options import OPTIONS, option_name
from firecalc import Project
from firecalc.formats.cfast.export import export_to_cfast
from firecalc.formats.curves.reader import read_curve
from firecalc.formats.inventories.reader import read_inventory
from firecalc.formats.spreadsheets.choices import ChoiceNeededError, Question, UserChoices


def read(arguments: Namespace) -> None:
    choices = UserChoices({key: getattr(arguments, key) for key in OPTIONS[arguments.kind]})
    with reading(arguments.file) as content:
        try:
            found = (
                read_curve(content, choices, arguments.file)
                if arguments.kind == "curve"
                else read_inventory(content, choices)
            )
        except ChoiceNeededError as error:
            source = "the input" if arguments.file == "-" else arguments.file
            lines = [line for question in error.questions for line in _question_lines(question)]
            raise CommandError("\n".join([f"{source} needs a choice:", *lines]), BAD_INPUT) from None
    print_json(found.model_dump(mode="json", exclude={"notices", "warnings"}))
    for warning in found.warnings:
        print(f"warning: {warning}", file=sys.stderr)


def _question_lines(question: Question) -> Iterator[str]:
    yield f"  {question.problem} Add one of:"
    options = [f"{option_name(question.key)} {shlex.quote(item.value)}" for item in question.candidates]
    width = max(map(len, options))
    for option, candidate in zip(options, question.candidates, strict=True):
        label = "" if candidate.label in ("", candidate.value) else f"{candidate.label}: "
        # With more digits than a message has, because two peaks may differ only in those.
        values = {
            name: value if isinstance(value, str) else f"{value:.7g}"
            for name, value in candidate.outcome.values.items()
        }
        yield f"    {option:{width}}  {label}{candidate.outcome.template.format_map(values)}"


def export(arguments: Namespace) -> None:
    import django
    from django.utils import translation

    from config.cli.startup import load_settings

    load_settings()
    output = output_path(arguments.output, arguments.file)
    if output.suffix.lower() not in (".xlsx", ".csv"):
        raise CommandError(f"{output}: the name must end in .xlsx or .csv", BAD_INPUT)
    results = run_file(arguments.file)
    django.setup()
    from apps.exchange.results_export import results_csv, results_xlsx

    try:
        with translation.override(arguments.language):
            output.write_bytes(
                results_csv(results) if output.suffix.lower() == ".csv" else results_xlsx(results)
            )
    except OSError as error:
        raise CommandError(str(error)) from None


def cfast(arguments: Namespace) -> None:
    with reading(arguments.file) as content:
        project = Project.read(content)
        scenarios = {scenario.name: scenario for scenario in project.scenarios}
        if arguments.scenario not in scenarios:
            raise CommandError(
                f"there is no scenario “{arguments.scenario}”; choose from: {', '.join(scenarios)}", BAD_INPUT
            )
        sys.stdout.write(export_to_cfast(project.situation(scenarios[arguments.scenario])))
