import pytest
from hypothesis import given
from hypothesis import strategies as st

from examapp.bank.admin.inputs import Input, build_inputs
from examapp.bank.authoring.fields import read_form_fields, read_source_fields, write_source
from examapp.engine import Template
from tests.support import SLUGS, shipped


def flatten(inputs):
    form = {}
    for each in inputs.values():
        for row in () if isinstance(each, Input) else each.rows:
            form |= flatten(row)
        form |= {each.name: each.value} if isinstance(each, Input) else {}
    return form


@pytest.mark.sweep
@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.django_db
def test_every_shipped_template_passes_through_the_form_unchanged(slug):
    fields = read_source_fields(shipped(slug).source)
    assert read_form_fields(flatten(build_inputs(fields)))[0] == fields
    assert Template(write_source(fields)).draw(5).as_dict() == shipped(slug).draw(5).as_dict()


@given(st.text(), st.text(" \n:#-|{'\"*a\t\\"))
def test_whatever_is_typed_is_stored_and_read_back(anything, awkward):
    form = {"title": anything, "level": "2", "working": awkward, "parts[1].ask": awkward + anything}
    fields, _ = read_form_fields(form)
    assert read_source_fields(write_source(fields)) == fields
