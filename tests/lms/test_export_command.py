import os
import subprocess
import sys
from io import StringIO
from xml.etree.ElementTree import fromstring

import pytest
from django.core.management import CommandError, call_command

from tests.lms.cloze import list_questions, read_gaps
from tests.support import CHANNEL, ROOT, write


def run(*arguments):
    out, err = StringIO(), StringIO()
    call_command("export", *map(str, arguments), stdout=out, stderr=err)
    return out.getvalue(), err.getvalue()


def list_keys(xml):
    questions = list_questions(fromstring(xml))
    return [read_gaps(each.findtext("questiontext/text"))[0][0].text for each in questions]


@pytest.fixture
def small(tmp_path):
    path = tmp_path / "small.yaml"
    path.write_text(write("x = 100 to 300 step 100", "y = 2*x", statement="{{x}}"))
    return path


def test_it_writes_utf_8_in_any_locale_and_makes_no_database(tmp_path):
    (tmp_path / "channel.yaml").write_text(CHANNEL)
    env = {"EXAMAPP_DATA_DIR": str(tmp_path), "PYTHONIOENCODING": "cp1252", "LC_ALL": "C"}
    env["DJANGO_SETTINGS_MODULE"] = "examapp.settings"
    command = [sys.executable, ROOT / "manage.py", "export", "channel.yaml", "--to", "moodle"]
    done = subprocess.run(command, env=os.environ | env, cwd=tmp_path, capture_output=True)
    assert done.stderr.decode().strip() == "channel.yaml gives only 1 of the 10 variants."
    assert list_keys(done.stdout) == ["6:0.06"]
    assert "m³/s".encode() in done.stdout
    assert list(tmp_path.glob("*.sqlite3")) == []


def test_variants_differ_and_a_small_pool_gives_fewer(small):
    xml, warning = run(small, "--variants", 5, "--seed", 1)
    assert sorted(list_keys(xml)) == ["200:2", "400:4", "600:6"]
    assert warning == f"{small} gives only 3 of the 5 variants.\n"


def test_a_seed_repeats_the_file_and_each_template_has_one_category(small):
    arguments = ("syphon", small, "syphon", "--variants", 2, "--seed", 4)
    xml, warning = run(*arguments)
    assert (xml, "") == run(*arguments) == (xml, warning)
    assert [each.get("type") for each in fromstring(xml)] == ["category", "cloze", "cloze"] * 2


def test_a_stored_template_is_found_by_its_slug(channel):
    assert list_keys(run("channel")[0]) == ["6:0.06"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["siphon"], "no published template called siphon. Did you mean syphon?"),
        (["gone.yaml"], "gone.yaml cannot be read"),
        (["--variants", "0"], "from 1 to 1000, not 0"),
        (["--variants", "1001"], "from 1 to 1000, not 1001"),
        (["--to", "canvas"], "invalid choice"),
    ],
)
def test_bad_arguments_are_named(db, arguments, cause):
    with pytest.raises(CommandError, match=cause):
        run("syphon", *arguments)


def test_a_failure_leaves_no_half_of_a_file(small, tmp_path):
    (broken := tmp_path / "broken.yaml").write_text(write(working="y = nothing"))
    out = StringIO()
    with pytest.raises(CommandError, match=r"broken\.yaml: working, line 1"):
        call_command("export", str(small), str(broken), "--variants", "1", stdout=out)
    assert out.getvalue() == ""
