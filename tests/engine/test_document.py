import pytest

from examapp.engine import TemplateError
from examapp.engine.source.document import read_document


@pytest.mark.parametrize(
    ("text", "cause"),
    [("a: &x 1\nb: &x 2\n", "second occurrence"), ("a: 1\n---\nb: 2\n", "another document")],
)
def test_what_only_a_whole_tree_shows_is_refused_with_its_line(text, cause):
    with pytest.raises(TemplateError, match=cause) as caught:
        read_document(text)
    assert caught.value.line == 2


def test_an_ampersand_in_a_sentence_is_text():
    assert read_document("title: Cut & fill\n").data == {"title": "Cut & fill"}
