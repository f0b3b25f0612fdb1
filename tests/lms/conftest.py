from contextlib import closing
from datetime import timedelta

import pytest
from django.core.cache import cache
from django.utils import timezone

from examapp.lms.models import Course, Platform
from tests.classes.conftest import exam, instructor, section  # noqa: F401
from tests.lms.fake_lms import Lms
from tests.lms.support import register


@pytest.fixture
def homework(section, channel):  # noqa: F811
    due = timezone.now() + timedelta(hours=10)
    return section.homework.create(title="Week 1", templates=["channel"], needed=2, due=due)


@pytest.fixture
def lms(db):
    cache.clear()
    with closing(Lms()) as lms:
        yield register(lms)


@pytest.fixture
def link_to(lms, teacher):
    """The key of a link, made without the pages that test_deep_linking.py goes through."""

    def make(**work):
        course, _ = Course.objects.get_or_create(
            platform=Platform.objects.get(issuer=lms.url), context="c1", title="Review c1"
        )
        return course.links.create(chosen_by=teacher, **work).key

    return make


@pytest.fixture
def key(link_to, homework):
    return link_to(homework=homework)
