"""Marking one of an exam's situations again, by its template's current version."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from django.db import transaction
from django.db.models import Count, OuterRef, Q, Subquery

from ...accounts.audit import Actor, record
from ...accounts.models import Event
from ...bank.models import Version
from ...frozen import Frozen
from ..models import Item, ScoreChange, Sitting, Slot
from ..papers.later_versions import match_part
from ..papers.opening import OpenSituation
from ..sittings.marking import mark_items, save_marks

REMARK, CREDIT, KEEP = "remark", "credit", "keep"
TREATMENTS = {REMARK: "mark again", CREDIT: "credit to all", KEEP: "keep the marks"}


class Treatment(Frozen):
    """What is done with one item, and what the instructor should know in choosing."""

    number: int
    choice: str
    # How many papers the version leaves with no right answer to give.
    orphans: int
    # As HTML, the question that would mark it, if that is not the one asked.
    reworded: str


class Regrade(Frozen):
    """Worked out, and not yet saved."""

    slot: Slot
    version: Version
    items: list[Item]
    treatments: list[Treatment]
    changes: list[ScoreChange]


def plan_regrade(slot: Slot, version: Version, choices: Mapping[int, str]) -> Regrade:
    """`choices` holds treatments by item number. One that is left out gets the safest."""
    situations, by_number = _open(slot), defaultdict(list)
    for opened in situations:
        for item in opened.items:
            by_number[item.number].append((opened, item))
    items = [item for opened in situations for item in opened.items]
    gains: Counter[object] = Counter()
    gains.subtract(item.sitting_id for item in items if item.correct)
    treatments = [
        _treat(slot, version, papers, choices.get(number, ""))
        for number, papers in sorted(by_number.items())
    ]
    for opened in situations:
        mark_items(opened)
    gains.update(item.sitting_id for item in items if item.correct)
    changes = [
        ScoreChange(sitting=each, before=each.score or 0, after=(each.score or 0) + gains[each.pk])
        for each in Sitting.objects.filter(exam=slot.exam_id).select_related("student__user")
        if gains[each.pk]
    ]
    return Regrade(slot, version, items, treatments, sorted(changes, key=str))


@transaction.atomic
def apply_regrade(regrade: Regrade, author: Actor) -> bool:
    """False, with nothing saved, if an answer has changed since it was worked out."""
    slot, sittings = regrade.slot, Sitting.objects.filter(exam=regrade.slot.exam_id).begun()
    scores = list(sittings.select_for_update().order_by("pk").values_list("score", flat=True))
    stored = Item.objects.filter(situation__slot=slot, sitting__in=sittings)
    answers = {(item.pk, item.answer) for item in regrade.items}
    if None in scores or set(stored.values_list("pk", "answer")) != answers:
        return False
    Slot.objects.filter(pk=slot.pk).update(regraded_with=regrade.version)
    wanted = {(item.pk, item.marked_by_id, item.credited) for item in regrade.items}
    if set(stored.values_list("pk", "marked_by", "credited")) == wanted:
        return True
    save_marks(regrade.items)
    right = Item.objects.filter(sitting=OuterRef("pk")).order_by().values("sitting")
    sittings.update(
        score=Subquery(right.annotate(n=Count("pk", filter=Q(correct=True))).values("n"))
    )
    done = "; ".join(
        f"item {each.number}, {TREATMENTS[each.choice]}" for each in regrade.treatments
    )
    text = f"Regraded “{slot}” with version {regrade.version.number}: {done}."
    assert slot.exam
    adjustment = slot.exam.adjustments.create(author_id=author.pk if author else None, text=text)
    record(
        Event.REGRADE, f"In “{slot.exam}”: {text} Scores changed: {len(regrade.changes)}.", author
    )
    for change in regrade.changes:
        change.adjustment = adjustment
    ScoreChange.objects.bulk_create(regrade.changes)
    return True


def _open(slot: Slot) -> list[OpenSituation]:
    opened = {}
    for situation in slot.situations.exclude(sitting__started=None):
        situation.version = slot.version
        opened[situation.pk] = OpenSituation(situation, [])
    items = Item.objects.filter(situation__slot=slot).exclude(sitting__started=None)
    for item in items.prefetch_related("marked_by"):
        opened[item.situation_id].items.append(item)
    return list(opened.values())


def _treat(
    slot: Slot, version: Version, papers: list[tuple[OpenSituation, Item]], choice: str
) -> Treatment:
    """An item that the version cannot mark stays with whichever marked it last."""
    markable, orphans, first = [], 0, papers[0][1]
    for opened, item in papers:
        fixed = opened.correct_by(version)
        if fixed and item.part in fixed.places:
            markable.append(item)
            orphans += item.unit is None and not fixed.has_right_option(item.part)
        else:
            orphans += 1
    reworded = _find_rewording(slot.version, version, first.part)
    if choice not in TREATMENTS:
        choice = CREDIT if orphans or first.credited else KEEP if reworded else REMARK
    if choice != KEEP:
        for _, item in papers:
            item.credited = choice == CREDIT
        for item in markable:
            item.marked_by = None if version == slot.version else version
    return Treatment(first.number, choice, orphans, reworded)


def _find_rewording(old: Version, new: Version, part: int) -> str:
    if (place := match_part(part, old.compile(), new.compile())) is None:
        return ""
    before, after = old.compile().compiled.parts[part], new.compile().compiled.parts[place]
    return "" if before.ask.text({}) == after.ask.text({}) else after.ask.html({})
