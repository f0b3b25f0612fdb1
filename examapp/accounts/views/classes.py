from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from ..models import Class
from ..rates import count_use
from ..rosters.codes import LENGTH, tidy_code
from ..students import ensure_student
from .slips import use_slip


@login_required
def join_class(request: HttpRequest) -> HttpResponse:
    code = request.POST.get("code") or request.GET.get("code", "")
    if request.method == "POST":
        if len(tidy_code(code)) == LENGTH:
            return use_slip(request)
        student = ensure_student(request)
        count_use("join codes", student.pk)
        if found := Class.objects.filter(code=tidy_code(code)).first():
            found.members.get_or_create(student=student)
            messages.success(request, f"You are in {found}.")
            return redirect("exams")
    return render(
        request, "accounts/join.html", {"code": code, "unknown": request.method == "POST"}
    )
