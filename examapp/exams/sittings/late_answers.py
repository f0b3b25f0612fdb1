"""Answers that came after the deadline: showing them, and counting them after all."""

from collections.abc import Collection, Sequence

from django.db import transaction

from ...accounts.audit import Actor, record
from ...accounts.models import Event
from ...frozen import Frozen
from ..models import Item, LateAnswer, Sitting
from ..papers.opening import OpenSituation, compile_paper, describe_answer
from .marking import mark, settle


class ShownLateAnswer(Frozen):
    number: int
    stored: LateAnswer
    text: str


def list_late_answers(
    sitting: Sitting, situations: Sequence[OpenSituation]
) -> list[ShownLateAnswer]:
    """For each item, the last answer that came too late to count."""
    waiting = LateAnswer.objects.waiting().filter(item__sitting=sitting)
    if not (latest := {each.item_id: each for each in waiting}):
        return []
    return [
        ShownLateAnswer(item.number, late, describe_answer(item, shown, late.answer))
        for opened in situations
        for item, shown in opened.asked
        if (late := latest.get(item.pk))
    ]


def accept_late_answers(sitting: Sitting, keys: Collection[int], author: Actor) -> int:
    compile_paper(sitting)
    return _accept(sitting, keys, author)


@transaction.atomic
def _accept(sitting: Sitting, keys: Collection[int], author: Actor) -> int:
    settle(sitting).refresh_from_db(from_queryset=Sitting.objects.select_for_update())
    chosen = LateAnswer.objects.waiting().filter(item__sitting=sitting, pk__in=keys)
    if not (accepted := list(chosen.select_related("item"))) or not sitting.exam:
        return 0
    for late in accepted:
        older = Item.objects.filter(pk=late.item_id, answer_stamp__lt=late.stamp)
        older.update(answer=late.answer, answer_stamp=late.stamp)
    listed = ", ".join(f"{late.item.number} (was “{late.item.answer}”)" for late in accepted)
    text = f"Accepted late answers to these items: {listed}."
    author_id = author.pk if author else None
    adjustment = sitting.exam.adjustments.create(author_id=author_id, text=text, sitting=sitting)
    summary = f"In “{sitting.exam}”, late answers were accepted: {len(accepted)}."
    record(Event.REGRADE, summary, author, sitting.student.user)
    if (before := sitting.score) is not None:
        mark(sitting)
        adjustment.changes.create(sitting=sitting, before=before, after=sitting.score or 0)
    return len(accepted)
