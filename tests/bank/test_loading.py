"""The shipped files, as each start finds them."""

import pytest
from django.core.management import CommandError, call_command

from examapp.bank import compiling, loading
from examapp.bank.loading import load_shipped_bank
from examapp.bank.models import Template, Version
from examapp.bank.publishing import publish
from examapp.engine import Template as Loaded
from tests.support import CHANNEL

pytestmark = pytest.mark.django_db


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(
        loading, "find_files", lambda: {path.stem: path for path in sorted(tmp_path.iterdir())}
    )
    return tmp_path


@pytest.fixture
def file(folder):
    path = folder / "channel.yaml"
    path.write_text(CHANNEL)
    return path


def load_numbers():
    return [version.number for version in load_shipped_bank()]


def test_only_a_changed_file_makes_a_version(file):
    assert load_numbers() == [1]
    file.write_text(CHANNEL, newline="\r\n")
    assert load_numbers() == []
    file.write_text(CHANNEL.replace("= 10", "= 20"))
    assert load_numbers() == [2]
    speeds = [
        each.compile().draw(0).value("V", "m/s") for each in Version.objects.order_by("number")
    ]
    assert speeds == [2, 4]


def test_an_upgrade_keeps_someones_edit(file):
    load_numbers()
    edited = publish(Loaded(CHANNEL.replace("= 10", "= 30")))
    file.write_text(CHANNEL.replace("= 10", "= 20"))
    assert load_numbers() == []
    assert Template.objects.get().current == edited


def test_an_instructor_who_had_the_slug_keeps_it_and_both_work(client, teacher, file):
    own = publish(Loaded(CHANNEL.replace("A float", "A cork")))
    Template.objects.update(owner=teacher)
    assert [load_numbers(), load_numbers()] == [[1], []]
    file.write_text(CHANNEL.replace("A float", "A leaf"))
    assert load_numbers() == [2]
    assert Template.objects.get(slug="channel").current == own
    for path, words in (
        ("channel/", "A cork"),
        ("channel/1/7/", "A cork"),
        ("channel-shipped/", "A leaf"),
        ("channel-shipped/1/7/", "A float"),
    ):
        assert words in client.get(f"/practice/{path}", follow=True).text


def test_the_other_slug_may_be_taken_too(file):
    for slug in ("channel", "channel-shipped"):
        publish(Loaded(CHANNEL.replace("slug: channel", f"slug: {slug}")))
    assert [each.compile().slug for each in load_shipped_bank()] == ["channel-shipped-2"]


def test_a_template_that_the_first_release_loaded_is_still_its_files(file):
    load_numbers()
    Template.objects.update(shipped_name="")
    file.write_text(CHANNEL.replace("= 10", "= 20"))
    assert load_numbers() == [2]
    assert Template.objects.get().slug == "channel"


def test_a_template_is_retired_while_its_file_is_gone(client, file):
    load_numbers()
    file.unlink()
    load_numbers()
    assert client.get("/practice/channel/").status_code == 404
    assert client.get("/practice/channel/1/7/").status_code == 200
    file.write_text(CHANNEL)
    load_numbers()
    assert client.get("/practice/channel/").status_code == 302


def test_an_administrators_choice_stands(file):
    load_numbers()
    Template.objects.update(retired=True)
    load_numbers()
    assert Template.objects.get().retired
    Template.objects.update(retired=False)
    file.unlink()
    load_numbers()
    Template.objects.update(retired=False)
    load_numbers()
    assert not Template.objects.get().retired


def test_an_edited_template_outlives_its_file(file):
    load_numbers()
    publish(Loaded(CHANNEL.replace("= 10", "= 30")))
    file.unlink()
    load_numbers()
    assert not Template.objects.get().retired


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("A*V", "A*v", "Unknown symbol v"), ("slug: channel", "slug: canal", "The slug must be")],
)
def test_a_faulty_file_is_named(file, old, new, cause):
    file.write_text(CHANNEL.replace(old, new))
    with pytest.raises(CommandError, match=f"In channel.yaml: {cause}"):
        call_command("loadbank", quick=True)
    assert not Template.objects.exists()


def test_a_whole_bank_loads_in_a_few_queries_with_nothing_compiled(
    folder, monkeypatch, django_assert_max_num_queries
):
    for number in range(60):
        source = CHANNEL.replace("slug: channel", f"slug: c{number}")
        (folder / f"c{number}.yaml").write_text(source)
    monkeypatch.delattr(compiling.engine, "Template")
    with django_assert_max_num_queries(12):
        assert load_numbers() == [1] * 60
