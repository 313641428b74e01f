"""The commands that need no server and no database."""

import gc
import sys
from argparse import Namespace
from collections.abc import Iterator
from typing import TYPE_CHECKING

from config.cli import BAD_INPUT, CommandError
from config.cli.files import output_path, print_json, reading
from config.environment import EXAMPLES_DIR
from firecalc import Project, ProjectResults, run_project
from firecalc.core.files import as_csv, read_data
from firecalc.project.analyses import ANALYSES

if TYPE_CHECKING:
    from apps.reports.verification import Verification

MOST_DIFFERENCES_SHOWN = 50


def example(arguments: Namespace) -> None:
    files = {path.stem: path for path in sorted(EXAMPLES_DIR.glob("*.yaml"))}
    if arguments.name is None:
        print(*files, sep="\n")
    elif arguments.name in files:
        sys.stdout.buffer.write(files[arguments.name].read_bytes())
    else:
        raise CommandError(
            f"there is no example “{arguments.name}”; choose from: {', '.join(files)}", BAD_INPUT
        )


def calc(arguments: Namespace) -> None:
    if arguments.method is None:
        print(*(f"{name:17} {analysis.title}" for name, analysis in ANALYSES.items()), sep="\n")
        return
    if arguments.method not in ANALYSES:
        raise CommandError(
            f"there is no method “{arguments.method}”; choose from: {', '.join(ANALYSES)}", BAD_INPUT
        )
    if arguments.file is None:
        raise CommandError("name the input FILE, or - for standard input", BAD_INPUT)
    analysis = ANALYSES[arguments.method]
    if arguments.csv and "series" not in analysis.result_type.model_fields:
        raise CommandError("--csv belongs to the methods that give a series", BAD_INPUT)
    with reading(arguments.file) as content:
        result = analysis.run(analysis.input_type.parse(read_data(content)))
    if arguments.csv:
        sys.stdout.write(as_csv(result.series.as_data()))
        for warning in result.warnings:
            print(f"warning: {warning}", file=sys.stderr)
    else:
        print_json(result.as_data())


def run(arguments: Namespace) -> None:
    print_json(run_file(arguments.file).as_data())


def report(arguments: Namespace) -> None:
    import django

    from config.cli.startup import load_settings

    load_settings()
    # Laying out pages makes millions of objects that live until the process ends.
    gc.disable()
    output = output_path(arguments.output, arguments.file)
    results = run_file(arguments.file)
    django.setup()
    from apps.reports.edition import Edition
    from apps.reports.pdf import render_pdf
    from apps.reports.system import PdfError

    print("Writing the report", file=sys.stderr)
    try:
        output.write_bytes(render_pdf(Edition.of(results), arguments.language))
    except (PdfError, OSError) as error:
        raise CommandError(str(error)) from None


def verify(arguments: Namespace) -> None:
    from apps.reports.embedded import LARGEST_PDF_BYTES
    from apps.reports.verification import verify_report

    with reading(arguments.file, LARGEST_PDF_BYTES) as content:
        found = verify_report(content, _show_progress)
    for line in _verification_lines(found):
        print("".join(filter(str.isprintable, line)), flush=True)
    if found.page_faults or found.differences:
        raise CommandError("the report does not verify")


def _verification_lines(found: "Verification") -> Iterator[str]:
    yield f"Project: {found.name}"
    yield f"Verdict: {found.verdict.label} ({found.verdict})"
    yield f"Made by: Brandconcept {found.release}"
    yield f"Digest:  {found.digest}"
    yield from found.page_faults
    if not found.has_digest:
        yield "That release printed no digest, so the pages are compared by names and verdict only."
    elif not found.page_faults:
        yield "The pages carry this digest, so the attachments are theirs."
    yield from found.differences[:MOST_DIFFERENCES_SHOWN]
    if not found.differences:
        yield "The recomputed results agree with those embedded in the report."
    else:
        yield f"Differences between the embedded and the recomputed results: {len(found.differences)}."
        if found.is_of_other_release:
            yield "This is another release, which may have corrected a result or checked more rules."
    yield "Apart from that, only the embedded results are checked, not the printed text."


def run_file(name: str) -> ProjectResults:
    with reading(name) as content:
        results = run_project(Project.read(content), _show_progress)
    for line in _open_doubts(results):
        print("".join(filter(str.isprintable, line)), file=sys.stderr)
    return results


def _open_doubts(results: ProjectResults) -> Iterator[str]:
    for scenario in results.project.scenarios:
        result = results.assessment(scenario)
        for doubt in result.open_doubts if result else ():
            way_out = f"justify as {doubt.code}" if doubt.can_be_justified else "cannot be justified"
            yield f"{scenario.name}: doubt at {doubt.fields[0]} ({way_out}): {doubt} {doubt.how_to_mend}"


def _show_progress(scenario: str, done: int, count: int) -> None:
    if done == count or sys.stderr.isatty():
        print(f"{scenario}: {100 * done // count} %", end="\n" if done == count else "\r", file=sys.stderr)
