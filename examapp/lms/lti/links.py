"""What a course in an LMS may open, and who is let into the class by it.

Any teacher in an LMS can edit a link's parameters, or copy its course. So a link is a row of ours,
which holds only in the course that it was chosen for, and while its chooser teaches the class.
"""

import logging

from django.db.models import Q, QuerySet

from ...accounts.instructors import taught_by
from ...accounts.models import Class, Student, User
from ...courses.models import Homework
from ...exams.models import Exam
from ..models import Column, Course, Identity, Learner, Link, Platform
from .addresses import find_origin, is_beneath, is_sound
from .claims import Claims, Gradebook
from .comparing import hasten_columns
from .errors import RefusedError

CHOOSE_AGAIN = "An instructor of the class must choose its content again, in the LMS."
LAPSED = f"Whoever chose this link no longer teaches the class. {CHOOSE_AGAIN}"

logger = logging.getLogger(__name__)


def teaches(user: User | None, for_class: Class) -> bool:
    if not (user and user.is_active and user.is_staff):
        return False
    return taught_by(user).filter(pk=for_class.pk).exists()


def is_standing(link: Link) -> bool:
    return teaches(link.chosen_by, link.work.for_class)


def list_links(classes: QuerySet[Class]) -> QuerySet[Link]:
    return Link.objects.filter(Q(homework__for_class__in=classes) | Q(exam__for_class__in=classes))


def make_link(platform: Platform, claims: Claims, work: Homework | Exam, user: User) -> Link:
    """Choosing the same again in a course takes over its link, and so mends its activities."""
    course, _ = Course.objects.update_or_create(
        platform=platform,
        context=claims.course.id,
        defaults={"title": claims.course.title or "A course"},
    )
    homework, exam = (None, work) if isinstance(work, Exam) else (work, None)
    chooser = {"chosen_by": user}
    return course.links.update_or_create(homework=homework, exam=exam, defaults=chooser)[0]


def find_link(platform: Platform, claims: Claims) -> Link:
    here = Link.objects.filter(course__platform=platform, course__context=claims.course.id)
    if not (link := here.filter(key=claims.custom.link).first()):
        raise RefusedError(
            "This activity leads to no homework or exam. It may have been copied from another "
            f"course, or what it led to may have been deleted. {CHOOSE_AGAIN}"
        )
    if not is_standing(link):
        raise RefusedError(LAPSED)
    return link


def enrol(link: Link, identity: Identity) -> None:
    student, _ = Student.objects.get_or_create(user=identity.user)
    link.work.for_class.members.get_or_create(student=student)
    if link.course.learners.get_or_create(identity=identity)[1]:
        hasten_columns(link__course=link.course)


def forget_learner(platform: Platform, claims: Claims) -> None:
    """For someone who is no longer a student in the course, and so is sent no more marks."""
    here = Learner.objects.filter(course__platform=platform, course__context=claims.course.id)
    here.filter(identity__subject=claims.sub).delete()


def note_column(link: Link, claims: Claims) -> None:
    """An activity that now leads elsewhere, or has a new column, starts afresh."""
    assert claims.activity
    known = Column.objects.filter(link__course=link.course, activity=claims.activity.id)
    known.exclude(link=link).delete()
    if url := _find_column(link.course.platform, claims.gradebook):
        known.exclude(url=url).delete()
        link.columns.get_or_create(activity=claims.activity.id, defaults={"url": url})
        hasten_columns(link=link)


def _find_column(platform: Platform, gradebook: Gradebook) -> str:
    """It is sent our access token. So that no teacher's parameter can steer that, it must be on
    the platform's own site, and among this course's columns."""
    if not (url := gradebook.lineitem):
        return ""
    sites = {find_origin(each) for each in (platform.token_url, platform.gradebook_url) if each}
    folder = gradebook.lineitems or ""
    on_site = is_sound(url) and find_origin(url) in sites
    if on_site and (not folder or (is_sound(folder) and is_beneath(url, folder))):
        return url
    logger.warning("No marks will go to %r, which is not in the gradebook of %s.", url, platform)
    return ""
