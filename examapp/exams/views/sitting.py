"""A running sitting: its page, and the messages that keep it in step with the server."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from ...accounts.students import identify
from ...web.requests import ARRIVED, explain_invalid
from ...web.rows import find_row
from ..models import Sitting
from ..papers.rendering import render_paper
from ..sittings.browser_state import describe_items, describe_sitting
from ..sittings.claiming import write_claim
from ..sittings.marking import submit
from ..sittings.saving import Message, save_message
from .claiming import explain_lost_cookie


def find_sitting(request: HttpRequest, key: UUID) -> Sitting:
    """Someone else's sitting is as absent as one that does not exist."""
    ((column, value),) = identify(request).items()
    owner = f"student_id IN (SELECT id FROM accounts_student WHERE {column} = %s)"
    sitting = find_row(Sitting, f"id = %s AND started IS NOT NULL AND {owner}", key.hex, value)
    if not sitting:
        raise Http404
    return sitting


@never_cache
@require_safe
@ensure_csrf_cookie
@explain_lost_cookie
def show_sitting(request: HttpRequest, key: UUID) -> HttpResponse:
    sitting = find_sitting(request, key)
    if sitting.is_over():
        return redirect("result", key)
    paper = render_paper(sitting)
    state = describe_sitting(sitting) | {"items": describe_items(sitting)}
    claim = "" if request.user.is_authenticated else write_claim(key)
    context = {"sitting": sitting, "paper": paper, "state": state, "claim": claim}
    return render(request, "exams/sitting.html", context)


@require_POST
def sync_sitting(request: HttpRequest, key: UUID) -> HttpResponse:
    """Most messages are answered before they get here: see `express`."""
    return answer_message(request, find_sitting(request, key))


def answer_message(request: HttpRequest, sitting: Sitting) -> HttpResponse:
    arrived = request.META.get(ARRIVED) or timezone.now()
    try:
        message = Message.model_validate_json(request.body)
    except ValidationError as error:
        return JsonResponse({"error": explain_invalid(error)}, status=400)
    outcomes = save_message(sitting, message, arrived)
    if message.submit:
        submit(sitting)
    elif "refused" in outcomes:
        sitting.refresh_from_db()
    reply = describe_sitting(sitting) | {"outcomes": outcomes}
    if message.full or any(outcome != "saved" for outcome in outcomes):
        reply["items"] = describe_items(sitting)
    elif sitting.typed and message.changes:
        reply["items"] = describe_items(sitting, [change.item for change in message.changes])
    return JsonResponse(reply)
