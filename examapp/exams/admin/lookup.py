from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from ...accounts.instructors import taught_by
from ...web.admin_pages import require
from ..models import Exam


def find_exam(request: HttpRequest, key: int) -> Exam:
    verb = "change" if request.method == "POST" else "view"
    require(request.user.has_perm(f"exams.{verb}_exam"))
    taught = Exam.objects.filter(for_class__in=taught_by(request.user))
    return get_object_or_404(taught.select_related("for_class"), pk=key)
