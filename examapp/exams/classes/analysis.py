"""A class's results: by student, by topic and by item."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from statistics import StatisticsError, correlation

from django.db.models import Count

from ...accounts.models import Student
from ...bank.models import Version
from ...bank.shipped import Topic, find_topic
from ...engine.parts.kinds import WordedPart
from ...engine.text.markup import render_inline
from ...frozen import Frozen
from ..models import Exam, Item, Sitting, Slot
from .preparing import list_slots
from .watching import list_students

FEWEST_FOR_DISCRIMINATION = 10
DIAGNOSES = {
    "blank": "Left blank.",
    "unreadable": "Could not be read.",
    "follow-through": "Right method, from an earlier wrong answer.",
    "sign": "Wrong sign.",
    "unit": "Out by a unit factor.",
    "near": "Just outside the tolerance.",
}


class Row(Frozen):
    student: Student
    # Only a marked one.
    sitting: Sitting | None
    marks: list[bool]
    by_topic: list[int]


class TopicResult(Frozen):
    topic: Topic
    items: int
    percent: int


class ItemResult(Frozen):
    number: int
    slot: Slot
    ask: str
    # The share who got it right, in percent.
    difficulty: int
    discrimination: float | None
    # What went wrong, as HTML, and for how many. The commonest comes first.
    slips: list[tuple[str, int]]


class Results(Frozen):
    rows: list[Row]
    topics: list[TopicResult]
    items: list[ItemResult]

    @property
    def marked(self) -> list[Sitting]:
        return [row.sitting for row in self.rows if row.sitting]


def analyse(exam: Exam) -> Results:
    asked = [(slot, part) for slot in list_slots(exam) for part in slot.asked]
    topics = defaultdict(list)
    for index, (slot, _) in enumerate(asked):
        topics[slot.version.topic].append(index)
    rows = _list_rows(exam, len(asked), list(topics.values()))
    table = [row.marks for row in rows if row.sitting]
    columns = [[marks[index] for marks in table] for index in range(len(asked))]
    totals = list(map(sum, table))
    slips = _count_slips(exam, asked)
    return Results(
        rows,
        [
            TopicResult(find_topic(slug), len(at), _percent([m for n in at for m in columns[n]]))
            for slug, at in topics.items()
        ],
        [
            ItemResult(
                number,
                slot,
                slot.version.compile().compiled.parts[part].ask.html({}),
                _percent(column),
                find_discrimination(column, totals),
                slips[number].most_common(),
            )
            for number, ((slot, part), column) in enumerate(zip(asked, columns, strict=True), 1)
        ],
    )


def find_discrimination(marks: Sequence[bool], totals: Sequence[int]) -> float | None:
    """The point-biserial correlation between an item and the score on all the other items."""
    if len(marks) < FEWEST_FOR_DISCRIMINATION:
        return None
    try:
        return correlation(marks, [total - mark for mark, total in zip(marks, totals, strict=True)])
    except StatisticsError:  # Everyone did alike.
        return None


def _list_rows(exam: Exam, count: int, topics: Sequence[Sequence[int]]) -> list[Row]:
    sittings = {each.student_id: each for each in exam.sittings.exclude(score=None)}
    right = set(
        Item.objects.filter(sitting__exam=exam, correct=True)
        .order_by()
        .values_list("sitting__student", "number")
    )
    rows = []
    for student in list_students(exam):
        sitting = sittings.get(student.pk)
        marks = [(student.pk, n + 1) in right for n in range(count)] if sitting else []
        by_topic = [sum(marks[n] for n in at) for at in topics] if sitting else []
        rows.append(Row(student, sitting, marks, by_topic))
    return rows


def _count_slips(exam: Exam, asked: Sequence[tuple[Slot, int]]) -> dict[int, Counter[str]]:
    wrong = Item.objects.filter(sitting__exam=exam, sitting__score__isnull=False, correct=False)
    counted: dict[int, Counter[str]] = defaultdict(Counter)
    named = (
        wrong.exclude(diagnosis="")
        .order_by()
        .values_list("number", "marked_by", "slip", "diagnosis")
    )
    rows = list(named.annotate(Count("pk")))
    later = Version.objects.in_bulk({row[1] for row in rows} - {None})
    for number, version, slip, diagnosis, count in rows:
        slips = later.get(version, asked[number - 1][0].version).compile().compiled.slips
        counted[number][DIAGNOSES[diagnosis] if slip is None else slips[slip].say.html({})] += count
    worded = [n for n, (slot, part) in enumerate(asked, 1) if _is_worded(slot, part)]
    chosen = (
        wrong.filter(number__in=worded, diagnosis="").order_by().values_list("number", "read_as")
    )
    for number, text, count in chosen.annotate(Count("pk")):
        counted[number][f"Chose “{render_inline(text)}”."] += count
    return counted


def _is_worded(slot: Slot, part: int) -> bool:
    return isinstance(slot.version.compile().compiled.parts[part], WordedPart)


def _percent(marks: Sequence[bool]) -> int:
    return round(100 * sum(marks) / len(marks)) if marks else 0
