"""Topics that an instructor adds."""

import pytest

from examapp.bank.catalogue import practised_versions
from examapp.bank.models import Template as Stored
from examapp.bank.models import TopicName
from examapp.bank.publishing import publish
from examapp.bank.shipped import Topic, find_topic, read_topics
from examapp.bank.topics import add_topic, use_added_names
from examapp.engine import Template
from examapp.exams.papers import blueprints
from examapp.exams.papers.drawing import plan_paper
from tests.exams.support import save, start, sync
from tests.support import CHANNEL

BANK = "/admin/bank/template/"
NAME, SHOWN, SLUG = "NSCP & Peña's Loans", "NSCP &amp; Peña&#x27;s Loans", "nscp-and-penas-loans"


def file_under(topic, slug="channel"):
    text = CHANNEL.replace("pipes/series", topic).replace("slug: channel", f"slug: {slug}")
    return publish(Template(text))


def test_the_typed_name_is_shown_wherever_topics_are(client, client_of, teacher):
    author = client_of(teacher)
    reply = author.post(f"{BANK}topic/", {"new_subject": "CE Laws", "new_topic": NAME}).json()
    topic = f"ce-laws/{SLUG}"
    assert f'<optgroup label="CE Laws"><option value="{topic}" selected>{SHOWN}<' in reply["html"]
    file_under(topic)
    sitting = start(client, topics=topic)
    save(client, sitting, 1, "6")
    sync(client, sitting, submit=True)
    result = f"{sitting.get_absolute_url()}result/"
    for path in ("/", f"/topics/{topic}/", "/?q=nscp", "/progress/", "/exams/build/", result):
        assert SHOWN in client.get(path).text, path
    for path in (f"{BANK}add/", "/admin/exams/exam/add/"):
        assert SHOWN in author.get(path).text, path


@pytest.mark.parametrize(
    ("subject", "name", "slug"),
    [
        ("pipe FLOW", " pipes in  series", "pipes/series"),
        ("Soil", "nscp and pena's loans", f"soil/{SLUG}"),
        ("Soil", "NSCP & Peña's Loans?", f"soil/{SLUG}-2"),
        ("Steel", NAME, f"steel/{SLUG}"),
        ("Pipe flow", "Series", "pipes/series-2"),
        ("水", "水", "other/other"),
        ("s" * 60, "t_" * 30, f"{'s' * 20}/{'-'.join('t' * 15)}"),
    ],
)
def test_a_name_picks_its_topic_or_makes_one(db, subject, name, slug):
    add_topic("Soil", NAME, None)
    assert [add_topic(subject, name, None) for _ in range(2)] == [slug, slug]
    assert file_under(slug).topic == slug


@pytest.mark.parametrize(
    ("subject", "name", "cause"),
    [
        ("", "Loans", "Choose the topic's subject, or name one of your own."),
        ("Laws", " - ", "Give the topic a name."),
        ("Laws", "a" * 61, "A topic's name may have at most 60 characters."),
        ("La\0ws", "Loans", "The subject's name holds a hidden character. Type it again."),
    ],
)
def test_a_bad_name_is_refused(client_of, teacher, subject, name, cause):
    reply = client_of(teacher).post(f"{BANK}topic/", {"subject": subject, "new_topic": name})
    assert reply.json() == {"cause": cause}
    assert not TopicName.objects.exists()


@pytest.mark.parametrize(("subject", "line"), [("Soil", "topic: soil/loans\n"), ("", "")])
def test_saving_adds_a_named_topic_and_never_loses_the_draft(client_of, teacher, subject, line):
    form = {"title": "A loan", "subject": subject, "new_topic": "Loans"}
    client_of(teacher).post(f"{BANK}add/", form)
    assert Stored.objects.get().latest_source == f"format: 2\nslug: a-loan\ntitle: A loan\n{line}"


def test_its_author_alone_renames_it_and_search_follows(client, client_of, teacher, colleague):
    file_under(add_topic("Soil", "Lones", teacher.pk))
    assert "Lones" in client.get("/?q=lones").text
    page = f"/admin/bank/topicname/{TopicName.objects.get().pk}/"
    client_of(teacher).post(f"{page}change/", {"name": "Mortgages"})
    client_of(colleague).post(f"{page}change/", {"name": "Taken"})
    assert client_of(teacher).post(f"{page}delete/", {"post": "yes"}).status_code == 403
    assert [each.name for each in client.get("/?q=mortgage").context["found"].topics] == [
        "Mortgages"
    ]


def test_students_see_no_topic_without_a_public_template(client, db):
    topic = add_topic("Soil", NAME, None)
    file_under(topic)
    Stored.objects.update(exams_only=True)
    for path in ("/", "/?q=nscp", "/progress/", "/exams/build/", "/offline/"):
        assert SHOWN not in client.get(path).text, path
    assert client.get(f"/topics/{topic}/").status_code == 404


def test_names_take_one_query_and_a_shipped_one_comes_first(
    db, monkeypatch, django_assert_num_queries
):
    topic = add_topic("Soil", "LOANS", None)
    assert find_topic(topic).name == "Loans"
    with use_added_names(), django_assert_num_queries(1):
        assert [find_topic(topic).name for _ in range(3)] == ["LOANS"] * 3
    monkeypatch.setitem(read_topics(), topic, Topic(topic, "Borrow pits"))
    with use_added_names():
        assert find_topic(topic).name == "Borrow pits"
    assert add_topic("Soil", "loans", None) == topic


def test_it_takes_nothing_from_the_boards_topics(channel, monkeypatch):
    share = find_topic("pipes/series").share
    file_under(add_topic("Pipe flow", "Plumbing", None), "plumbing")
    assert find_topic("pipes/series").share == share
    section = blueprints.Section(topics=("pipes",), items=4)
    mock = blueprints.Blueprint(title="HGE", minutes=10, sections=(section,))
    monkeypatch.setitem(blueprints.read_blueprints(), "hge", mock)
    drawn = [
        sorted(each.version.topic for each in plan_paper(blueprint, practised_versions()))
        for blueprint in (mock, mock.model_copy())
    ]
    assert drawn == [["pipes/series"] * 2, ["pipes/plumbing", "pipes/series"]]
