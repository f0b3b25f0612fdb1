"""Work of a student's that belongs to a class too."""

from typing import cast

from ..frozen import Frozen
from .models import Student
from .signals import listing_records


class ClassRecord(Frozen):
    class_id: int
    title: str
    released: bool
    # The student's name at the time, if it is known.
    name: str


def list_records(student: Student) -> list[ClassRecord]:
    """Each kind's oldest first."""
    replies = listing_records.send(Student, student=student)
    return [record for _, records in replies for record in cast(list[ClassRecord], records)]
