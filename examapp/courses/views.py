from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from .models import Homework


@login_required
def show_homework(request: HttpRequest, key: int) -> HttpResponse:
    own = Homework.objects.filter(for_class__members__student__user=request.user.pk)
    return render(request, "courses/homework.html", {"homework": get_object_or_404(own, pk=key)})
