"""What the migrations make of a record that 0.1.0 let its users abuse."""

import lzma
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from apps.accounts.invitations import hashed
from tests.release_0_1.visiting import Visitor, words
from tests.support.serving import own_environment, serving_with

# The office, with two revisions. These are the rows that 0.1.0 wrote when an owner turned reviewer.
OFFICE = "(SELECT project_id FROM reviews_revision WHERE number = 2)"
OWNER = "(SELECT id FROM accounts_user WHERE username = 'owner')"
ENGINEER = "(SELECT id FROM accounts_user WHERE username = 'engineer')"
LATER = "'2099-01-01 10:00:00'"
ABUSE = f"""
UPDATE accounts_user SET first_name = 'Brandweer', last_name = 'Utrecht';
INSERT INTO reviews_advice (created_at, decision, text, author_id, revision_id)
    SELECT {LATER}, 'agreed', 'All is well.', {OWNER}, id FROM reviews_revision WHERE number = 2;
UPDATE reviews_remark SET settled_by_id = {OWNER} WHERE number = 1;
INSERT INTO projects_event (created_at, action, about, author_id, project_id) VALUES
    ({LATER}, 'settled', '1', {OWNER}, {OFFICE}),
    ({LATER}, 'invited', 'kept@example.org (Reader)', {OWNER}, {OFFICE}),
    ({LATER}, 'invited', 'ended@example.org (Owner)', {ENGINEER}, {OFFICE});
INSERT INTO projects_invite (email, role, token_hash, expires_at, project_id) VALUES
    ('kept@example.org', 'reader', '{hashed("kept")}', {LATER}, {OFFICE}),
    ('ended@example.org', 'owner', '{hashed("ended")}', {LATER}, {OFFICE});
"""


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("abused")
    (folder / "data").mkdir()
    database = folder / "data" / "brandconcept.sqlite3"
    database.write_bytes(lzma.decompress((Path(__file__).parent / "brandconcept.sqlite3.xz").read_bytes()))
    with closing(sqlite3.connect(database)) as old:
        old.executescript(ABUSE)
        (office,) = old.execute(f"SELECT {OFFICE}").fetchone()
    with own_environment(folder / "data", on_sqlite=True) as env, serving_with(env, folder) as server:
        yield Visitor(server).sign_in("reviewer"), f"/projects/{office}/"


def text(response):
    return " ".join(words(response.text.partition("<main")[2]))


def test_a_name_comes_from_the_first_revision_that_printed_it_and_only_else_from_today(upgraded):
    reviewer, office = upgraded
    assert "Utrecht" not in text(reviewer.get(f"{office}remarks/2/"))
    second, _, first = text(reviewer.get(f"{office}revisions/")).partition("Revision 1")
    assert "Revision 2 owner ·" in second
    assert "Agreed Brandweer Utrecht reviewer ·" in second
    assert first.startswith(" owner ·")
    assert "Agreed with conditions reviewer ·" in first
    history = text(reviewer.get(f"{office}history/"))
    assert "engineer answered remark 1" in history
    assert "Utrecht owner issued" not in history


def test_advice_and_settling_by_an_author_stay_but_do_not_count(upgraded):
    reviewer, office = upgraded
    page = reviewer.get(f"{office}revisions/")
    assert "Not independent: this account worked on the draft. All is well." in text(page)
    assert (text(page).count("Not independent"), "Settled" in text(page)) == (1, False)
    assert "so it counts as open" in text(reviewer.get(f"{office}remarks/1/"))
    assert "counts as open" not in text(reviewer.post(f"{office}remarks/1/settle/"))


def test_an_invitation_holds_only_if_its_maker_is_still_an_owner(upgraded):
    visitor = Visitor(upgraded[0])
    assert [visitor.get(f"/invitations/{token}/").status_code for token in ("kept", "ended")] == [200, 404]
