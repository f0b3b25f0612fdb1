"""A class's gradebook, as a page and as a spreadsheet."""

from collections.abc import Iterator

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from ...accounts.instructors import taught_by
from ...accounts.models import Class
from ...practice.progress.mastery import FEWEST
from ...web.admin_pages import render_admin, require
from ...web.downloads import send_csv
from ..gradebook import Gradebook, open_gradebook
from ..marks import Mark
from ..weaknesses import find_weaknesses


def show_gradebook(request: HttpRequest, key: int) -> HttpResponse:
    taught = _find_class(request, key)
    gradebook = open_gradebook(taught)
    return render_admin(
        request,
        "courses/gradebook",
        taught.name,
        taught=taught,
        columns=gradebook.columns,
        # A large class has tens of thousands of cells, which are too many for a template's loop.
        rows=[(row, [_write_cell(mark) for mark in row.marks]) for row in gradebook.rows],
        weaknesses=find_weaknesses(taught),
        fewest=FEWEST,
    )


def send_gradebook(request: HttpRequest, key: int) -> HttpResponse:
    taught = _find_class(request, key)
    return send_csv(_list_rows(open_gradebook(taught)), f"{taught} gradebook")


def _find_class(request: HttpRequest, key: int) -> Class:
    require(request.user.has_perms(["courses.view_homework", "exams.view_exam"]))
    return get_object_or_404(taught_by(request.user), pk=key)


def _write_cell(mark: Mark | None) -> str:
    if not mark:
        return "–"
    return f"{mark.score} ({mark.late} late)" if mark.late else str(mark.score)


def _list_rows(gradebook: Gradebook) -> Iterator[list[object]]:
    headings: list[object] = ["Name", "Student number", "Username", "Remark"]
    headings += ["Homework average (%)", "Exam average (%)"]
    for column in gradebook.columns:
        headings.append(f"{column.work} (of {column.out_of})")
        if column.is_homework:
            headings.append(f"{column.work} (late)")
    yield headings
    for row in gradebook.rows:
        cells: list[object] = [row.name, row.number, row.username, row.remark]
        cells += [row.homework_average, row.exam_average]
        for column, mark in zip(gradebook.columns, row.marks, strict=True):
            cells.append(mark and mark.score)
            if column.is_homework:
                cells.append(mark and mark.late)
        yield cells
