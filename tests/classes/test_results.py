import csv
import io

import pytest
from scipy.stats import pointbiserialr

from examapp.exams.classes.analysis import analyse, find_discrimination
from tests.classes.support import EXAMS, enrol, sit


def test_difficulty_discrimination_and_slips(instructor, section, exam):
    papers = [("6", "20")] * 5 + [("6", "")] * 2 + [("2", "20")] + [("2", "60")] * 2
    for number, answers in enumerate(papers):
        sit(enrol(section, f"s{number}"), exam, *answers)
    assert "10 marked, and 5 reached 70%" in instructor.get(f"{EXAMS}{exam.pk}/results/").text
    found = analyse(exam)
    first, second = found.items
    assert (first.difficulty, second.difficulty, found.topics[0].percent) == (70, 60, 65)
    # With two items this is the phi coefficient of the table 5, 2, 1, 2.
    assert first.discrimination == pytest.approx((5 * 2 - 2 * 1) / (7 * 3 * 6 * 4) ** 0.5)
    assert [(text[:20], count) for text, count in first.slips] == [("Multiply by the area", 3)]
    assert sorted(second.slips) == [
        ("Left blank.", 2),
        ("Right method, from an earlier wrong answer.", 2),
    ]


def test_discrimination_agrees_with_scipy_and_needs_data():
    marks, rest = [1, 1, 0, 1, 0, 0, 1, 1, 0, 1], [9, 7, 4, 8, 6, 2, 5, 9, 5, 3]
    totals = [mark + other for mark, other in zip(marks, rest, strict=True)]
    assert find_discrimination(marks, totals) == pytest.approx(pointbiserialr(marks, rest)[0])
    assert find_discrimination(marks[:9], totals[:9]) is None
    assert find_discrimination([1] * 10, totals) is None


def test_the_csv_opens_in_excel(instructor, section, student, exam):
    sit(student, exam, "6", "21")
    enrol(section, "@risk", last_name="=1+1")
    response = instructor.get(f"{EXAMS}{exam.pk}/csv/")
    assert response["Content-Disposition"] == 'attachment; filename="Set A-B.csv"'
    assert response.content.startswith(b"\xef\xbb\xbf")
    assert list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"))))[1:] == [
        ["'=1+1", "'@risk", "No result", "", "", "", "", "", ""],
        ["Peña, José", "jose", "Not passed", "1", "2", "50", "1", "1", "0"],
    ]


def test_the_instructor_sees_a_marked_paper_before_the_release(instructor, student, exam):
    url = sit(student, exam, "6").get_absolute_url()
    assert "1 of 2" in instructor.get(f"{url}result/").text


@pytest.mark.parametrize("size", [2, 6])
def test_queries_do_not_grow_with_the_class(
    instructor, section, exam, size, django_assert_num_queries
):
    for number in range(size):
        sit(enrol(section, f"s{number}"), exam, "2", "20")
    instructor.get(f"{EXAMS}{exam.pk}/results/")
    for page, count in (("results", 15), ("live", 13)):
        with django_assert_num_queries(count):
            instructor.get(f"{EXAMS}{exam.pk}/{page}/")
