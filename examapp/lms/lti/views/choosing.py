"""Deep linking: an instructor chooses a homework or an exam, and the LMS is told."""

from django.db import transaction
from django.db.models import Prefetch
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt

from ....accounts.instructors import taught_by
from ....accounts.models import User
from ....courses.models import Homework
from ....exams.models import Exam
from ....web.requests import read_number, write_address
from ...models import Launch
from ..addresses import find_origin
from ..errors import RefusedError
from ..launches import USED, hash_secret, list_recent, read_claims
from ..links import make_link
from .pages import lti_page, render_bare


@lti_page
def choose_work(request: HttpRequest, nonce: str) -> HttpResponse:
    launch = list_recent().filter(nonce=nonce, user=request.user.pk or 0).first()
    if not (launch and request.user.is_staff and read_claims(launch).deep_linking):
        raise RefusedError(USED)
    user, claims = request.user, read_claims(launch)
    if not launch.chosen and (work := _find_work(user, request.POST.get("work", ""))):
        with transaction.atomic():
            launch.chosen = make_link(launch.platform, claims, work, user)
            launch.save(update_fields=["chosen"])
    if launch.chosen and launch.frame:
        return render(request, "lms/chosen.html", {"link": launch.chosen})
    if launch.chosen:
        return _reply(request, launch)
    classes = taught_by(user).prefetch_related(
        Prefetch("homework", Homework.objects.order_by("-due")),
        Prefetch("exams", Exam.objects.order_by("-opens")),
    )
    context = {
        "classes": [each for each in classes if each.homework.all() or each.exams.all()],
        "course": claims.course,
        "platform": launch.platform,
        "missed": request.method == "POST",
    }
    return render(request, "lms/choose.html", context)


@csrf_exempt
@lti_page
def collect_choice(request: HttpRequest) -> HttpResponse:
    """The LMS takes the reply only in the frame that it opened, so that frame asks for it."""
    own = list_recent().filter(frame=hash_secret(request.POST.get("secret", "")))
    launch = own.order_by("pk").last()
    if launch and launch.chosen:
        return _reply(request, launch)
    waiting = not launch or read_claims(launch).deep_linking
    return HttpResponse(status=202 if waiting else 204)


def _find_work(user: User, chosen: str) -> Homework | Exam | None:
    kind, _, key = chosen.partition("-")
    stored = Exam.objects if kind == "exam" else Homework.objects
    return stored.filter(for_class__in=taught_by(user), pk=read_number(key) or 0).first()


def _reply(request: HttpRequest, launch: Launch) -> HttpResponse:
    from ..replying import write_reply

    claims = read_claims(launch)
    assert launch.chosen
    assert claims.deep_linking
    address = claims.deep_linking.deep_link_return_url
    reply = write_reply(launch.chosen, claims, write_address(request, "lti-launch"))
    return render_bare("reply", find_origin(address), address=address, reply=reply)
