"""Every subject is complete, and lies in its own folders. `.importlinter` holds the rest of the layout."""

import re
from pathlib import Path
from typing import get_type_hints

import grimp
import pytest
from django.template.loader import get_template

from apps.scenarios.subject_pages import SubjectPages, all_pages
from apps.ui.layout import spec_at
from apps.ui.templatetags.lookups import subject_template, subject_text
from firecalc.core.inputs import field_specs
from firecalc.project.analyses import ANALYSES
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.objective import Objective
from firecalc.scenario.subject import Subject

TEMPLATES = sorted((Path(__file__).parents[1] / "templates").rglob("*.*"))
each_subject = pytest.mark.parametrize("name", SUBJECTS)


@pytest.fixture(scope="module")
def imports():
    return grimp.build_graph("apps", "config", "firecalc", cache_dir=None)


def test_both_lists_hold_the_same_subjects():
    assert set(all_pages()) == set(SUBJECTS)


def test_no_two_analyses_share_a_name():
    offered = [item for subject in SUBJECTS.values() for item in (subject.analysis, *subject.other_analyses)]
    assert [item.name for item in offered if ANALYSES[item.name] is not item] == []


@each_subject
def test_it_sets_every_attribute_of_both_interfaces(name):
    for interface, subject in ((Subject, SUBJECTS[name]), (SubjectPages, all_pages()[name])):
        assert [field for field in get_type_hints(interface) if not hasattr(subject, field)] == []


@each_subject
def test_its_objective_and_scenario_carry_its_name(name):
    for input_type in (SUBJECTS[name].objective_type, SUBJECTS[name].scenario_type):
        assert field_specs(input_type)["subject"].default is name


@each_subject
def test_it_says_of_every_criterion_which_way_is_looser(name):
    subject = SUBJECTS[name]
    own = field_specs(subject.objective_type)
    paths = {
        path
        for field in own.keys() - field_specs(Objective).keys()
        for path in (
            [f"{field}.{inner}" for inner in field_specs(own[field].kind)] if own[field].is_model else [field]
        )
    }
    # A curve cannot be compared by its value alone, so `loosened_criteria` does that.
    assert {path for path in paths if not spec_at(subject.objective_type, path).is_list} == set(
        subject.looser_criteria
    )


@each_subject
def test_one_that_can_prove_a_rule_looks_for_gaps_in_the_proof(name):
    subject = SUBJECTS[name]
    can_prove = bool(subject.provable_rules)
    assert (type(subject).proof_gaps is not Subject.proof_gaps, bool(subject.proof_advice)) == (
        can_prove,
        can_prove,
    )


@each_subject
def test_it_has_the_templates_that_shared_pages_include(name):
    names = [subject_template(name, template) for template in ("preview", "result", "comparison")]
    names += [subject_text(name, text) for text in ("criteria", "conclusion", "scope", "method", "sources")]
    assert all(map(get_template, names))


@each_subject
def test_only_its_own_templates_name_it(name):
    mention = re.compile(rf"""["']{name}["'/]""")
    outside = [path for path in TEMPLATES if path.parent.name != name]
    assert [path.name for path in outside if mention.search(path.read_text("utf-8"))] == []


@each_subject
def test_only_the_list_and_its_own_pages_import_it(name, imports):
    importers = {
        importer
        for module in imports.find_descendants(f"firecalc.{name}")
        for importer in imports.find_modules_that_directly_import(module)
    }
    outside = {
        item for item in importers if not item.startswith((f"firecalc.{name}.", f"apps.subjects.{name}."))
    }
    assert outside == {"firecalc.project.subjects"}
