"""What the picker asks the server for: a search, and a drawn problem."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render

from ...engine import TemplateError
from ...web.admin_pages import require
from ...web.middleware import allow_own_frame
from ...web.requests import read_number
from ..catalogue import list_usable
from ..search import rank_templates


def find_templates(request: HttpRequest) -> HttpResponse:
    require(request.user.has_perm("bank.view_template"))
    keys, loose = rank_templates(request.GET.get("q", ""), request.user.pk)
    return JsonResponse({"keys": keys, "loose": loose})


def show_drawn(request: HttpRequest) -> HttpResponse:
    """The published text, and never a draft."""
    require(request.user.has_perm("bank.view_template"))
    key, seed = (read_number(request.GET.get(name, "")) or 0 for name in ("template", "seed"))
    version = get_object_or_404(list_usable(request.user.pk), template=key)
    context: dict[str, object] = {"title": version.title}
    try:
        variant = version.compile().draw(seed)
        context |= {"variant": variant, "solved": variant.figure(solved=True)}
    except TemplateError as error:
        context["cause"] = error.cause
    return allow_own_frame(render(request, "admin/bank/drawn.html", context))
