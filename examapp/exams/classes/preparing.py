"""An exam's templates, and the papers drawn from them before or as each student starts."""

from time import monotonic

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from ...accounts.models import Member
from ...accounts.students import lock_student
from ...web.rows import find_row
from ..models import Exam, Sitting, Slot
from ..papers.drawing import Plan, Planned, draw_paper, store_paper
from ..papers.rendering import render_paper
from .discarding import discard_papers


def lock_exam(exam: Exam) -> None:
    """Starting, drawing and changing the slots take turns, so that all sit one set of versions."""
    Exam.objects.select_for_update(no_key=True).values_list("pk").get(pk=exam.pk)


def list_slots(exam: Exam) -> list[Slot]:
    return list(exam.slots.select_related("version__template"))


def plan_slot(slot: Slot) -> Planned:
    return Planned(slot.version, slot.parts, slot.first_part)


@transaction.atomic
def set_slots(exam: Exam, plan: Plan) -> None:
    """Papers that were drawn ahead are thrown away. Once anyone has started, nothing changes."""
    lock_exam(exam)
    if not exam.has_begun:
        discard_papers(exam)
        Slot.objects.bulk_create(
            Slot(exam=exam, position=position, version=version, parts=parts, first_part=first)
            for position, (version, parts, first) in enumerate(plan, 1)
        )


def refresh_slots(exam: Exam) -> None:
    """Take up the fixes that were published since the exam was scheduled."""
    if find_row(Sitting, "exam_id = %s AND started IS NOT NULL", exam.pk):
        return
    slots, plan = list_slots(exam), []
    if not any(slot.is_outdated for slot in slots):
        return
    for slot in slots:
        version = slot.latest
        whole = slot.parts == slot.version.part_count and not exam.blueprint
        moved = plan_slot(slot).move_to(version)
        plan.append(Planned(version, version.part_count) if whole else moved)
    with transaction.atomic():
        lock_exam(exam)
        if exam.slots.filter(pk=slots[0].pk).exists():  # Else someone has just changed the paper.
            set_slots(exam, plan)


def lacking_papers(exam: Exam) -> QuerySet[Member]:
    return exam.for_class.members.exclude(student__in=exam.sittings.values("student"))


def draw_ahead(exam: Exam, seconds: float) -> int:
    """Draw papers for about this long, and return how many were drawn."""
    refresh_slots(exam)
    until, count = monotonic() + seconds, 0
    for member in lacking_papers(exam).order_by("?"):
        if sitting := _draw_for(exam, member):
            render_paper(sitting)
            count += 1
        if monotonic() > until:
            break
    return count


def start_exam(exam: Exam, member: Member) -> Sitting:
    """The member's one sitting, with its clock running."""
    waiting = Sitting.objects.filter(exam=exam.pk, student=member.student_id, started=None)
    name = member.student.listed_name
    while True:
        refresh_slots(exam)
        with transaction.atomic():
            lock_exam(exam)
            lock_student(member.student_id)
            now = timezone.now()
            deadline = exam.find_deadline(now, member.extra_time)
            waiting.update(started=now, deadline=deadline, sat_as=name)
            if sitting := find_begun(exam, member):
                return sitting
        _draw_for(exam, member)


def find_begun(exam: Exam, member: Member) -> Sitting | None:
    condition = "exam_id = %s AND student_id = %s AND started IS NOT NULL"
    return find_row(Sitting, condition, exam.pk, member.student_id)


def _draw_for(exam: Exam, member: Member) -> Sitting | None:
    """Nothing, if another request drew it first or changed the slots meanwhile."""
    slots = list_slots(exam)
    drawn = draw_paper(list(map(plan_slot, slots)))
    with transaction.atomic():
        lock_exam(exam)
        changed = not exam.slots.filter(pk=slots[0].pk).exists()
        if changed or exam.sittings.filter(student=member.student_id).exists():
            return None
        exam.refresh_from_db(fields=["title", "typed", "pass_mark"])
        copied = {"title": exam.title, "typed": exam.typed, "pass_mark": exam.pass_mark}
        sitting = Sitting(student_id=member.student_id, exam=exam, **copied)
        store_paper(sitting, drawn, slots)
    return sitting
