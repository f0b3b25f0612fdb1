"""A class exam's front page, from which a student starts it."""

from typing import cast

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache

from ...accounts.models import Member, Student, User
from ...web.rows import find_row
from ..classes.preparing import find_begun, start_exam
from ..models import Exam


@never_cache
@login_required
def enter_exam(request: HttpRequest, key: int) -> HttpResponse:
    exam = find_row(Exam, "id = %s", key)
    if not exam or not (member := _find_member(exam, cast(User, request.user))):
        raise Http404
    if request.method == "POST" and exam.is_open:
        return redirect(start_exam(exam, member))
    if sitting := find_begun(exam, member):
        return redirect(sitting)
    now = timezone.now()
    start = max(now, exam.opens)
    context = {
        "exam": exam,
        "member": member,
        "early": now < exam.opens,
        "seconds": int((exam.find_deadline(start, member.extra_time) - start).total_seconds()),
    }
    return render(request, "exams/enter.html", context)


def _find_member(exam: Exam, user: User) -> Member | None:
    """With its student and user, so that a start has the name to hand."""
    if not (student := find_row(Student, "user_id = %s", user.pk)):
        return None
    student.user = user
    member = find_row(Member, "in_class_id = %s AND student_id = %s", exam.for_class_id, student.pk)
    if member:
        member.student = student
    return member
