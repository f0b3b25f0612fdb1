import pytest

from examapp.accounts.models import AuditEntry, Class, Invitation, Member, Student
from tests.rosters.support import (
    ROSTER,
    build_workbook,
    confirm,
    find_codes,
    find_sheets,
    import_file,
    preview,
    roster_url,
    slips_url,
)

LIST = "/admin/accounts/invitation/"
BOTH = [("Peña, José M.", "00123"), ("Reyes, Ana", "00124")]


def list_invited():
    return [(each.listed_name, each.number) for each in Invitation.objects.all()]


def test_a_preview_adds_nobody_and_confirming_twice_adds_them_once(instructor, section):
    page = preview(instructor, section, ROSTER)
    assert "2 new, of 2 students. 3 other rows skipped." in page.text
    assert "Line 7: “Total: 2”" in page.text
    assert list_invited() == []
    first, second = (confirm(instructor, section, find_sheets(page)) for _ in range(2))
    assert list_invited() == BOTH
    assert find_codes(first) == find_codes(second)
    assert len(set(find_codes(first))) == 2


def test_a_fault_leaves_nothing_to_confirm(instructor, section):
    page = preview(instructor, section, ROSTER.replace(b"00124", b"00123"))
    assert "Line 6: The student number 00123 is on line 5 too." in page.text
    assert find_sheets(page) == []


def test_a_longer_file_adds_only_the_new(instructor, section, codes, client_of, ben):
    client_of(ben).post("/accounts/slip/", {"code": codes[0], "step": "join"})
    longer = ROSTER.replace(b"00124", b"124") + b"3;00125;Reyes, Ana;\n"
    assert len(find_codes(import_file(instructor, section, longer))) == 1
    assert list_invited() == [("Reyes, Ana", "00124"), ("Reyes, Ana", "00125")]


def test_namesakes_with_no_numbers_are_counted(instructor, section, client_of, ben):
    two = b"Name\nCruz, Ana\nCruz, Ana\n"
    code, _ = find_codes(import_file(instructor, section, two))
    client_of(ben).post("/accounts/slip/", {"code": code, "step": "join"})
    assert "0 new, of 2" in preview(instructor, section, two).text
    import_file(instructor, section, two + b"CRUZ, ANA")
    assert sorted(list_invited()) == [("CRUZ, ANA", ""), ("Cruz, Ana", "")]


def test_a_number_that_someone_else_has_is_a_fault(instructor, section, codes):
    page = preview(instructor, section, b"ID;Name\n00124;Santos, Ben")
    assert "Line 2: Santos, Ben has the student number 00124, which Reyes, Ana has" in page.text


def test_sheets_are_chosen_and_imported_all_or_nothing(instructor, section):
    rows = {"A": ["1001", "Cruz, Ana"], "B": ["1001", "Santos, Ben"], "C": ["1002", "Uy, Cora"]}
    book = build_workbook(**{name: [["ID", "Name"], row] for name, row in rows.items()})
    a, b, c = find_sheets(preview(instructor, section, book))
    assert "Nothing was imported" in confirm(instructor, section, [a, b]).text
    assert list_invited() == []
    confirm(instructor, section, [a, c])
    assert list_invited() == [("Cruz, Ana", "1001"), ("Uy, Cora", "1002")]


def test_no_account_is_matched(instructor, section, ana):
    import_file(instructor, section, b"Name;Email\nReyes, Ana;ana@example.com")
    assert (list_invited(), Member.objects.count()) == ([("Reyes, Ana", "")], 0)


def test_a_files_text_stays_text(instructor, section):
    data = b"Name\n<i>Cruz</i>\n<i>Total: 1"
    for page in (preview(instructor, section, data), import_file(instructor, section, data)):
        assert ("&lt;i&gt;Cruz" in page.text, "<i>" in page.text) == (True, False)


@pytest.mark.parametrize(("size", "status"), [(600_000, 200), (5_000_000, 413)])
def test_the_size_of_an_upload(instructor, section, size, status):
    assert preview(instructor, section, b"%PDF" + bytes(size)).status_code == status


def test_a_row_is_corrected_or_removed(instructor, section, codes):
    jose, ana = Invitation.objects.all()
    fields = {"last_name": "Peña", "first_name": "Josefa", "number": "00124"}
    page = instructor.post(f"{LIST}{jose.pk}/change/", fields)
    assert "The invited student Reyes, Ana has that number." in page.text
    instructor.post(f"{LIST}{ana.pk}/delete/", {"post": "yes"})
    instructor.post(f"{LIST}{jose.pk}/change/", fields)
    assert list_invited() == [("Peña, Josefa", "00124")]
    assert find_codes(instructor.get(slips_url(section))) == codes[:1]
    assert AuditEntry.objects.get().text == "Removed an invited student from the class “CE 501”."


def test_students_are_found_by_number(instructor, section, ana, ben):
    for user, number in ((ana, "00123"), (ben, "00777")):
        section.members.create(student=Student.objects.create(user=user), number=number)
    page = instructor.get("/admin/accounts/member/?q=0012").text
    assert ("00123" in page, "00777" in page) == (True, False)
    change = f"/admin/accounts/member/{section.members.get(number='00777').pk}/change/"
    assert "has that number" in instructor.post(change, {"number": "00123", "extra_time": 0}).text
    instructor.post(change, {"extra_time": 25})
    assert section.members.get(extra_time=25).number == "00777"


def test_another_instructor_reaches_nothing(instructor, section, colleague, client_of):
    sheets = find_sheets(preview(instructor, section, ROSTER))
    slips, other = confirm(instructor, section, sheets), client_of(colleague)
    keys = list(Invitation.objects.values_list("pk", flat=True))
    for url in (roster_url(section), slips_url(section)):
        assert (other.get(url).status_code, other.post(url, {"all": ""}).status_code) == (404, 404)
    pages = [
        other.get(url) for url in (slips.redirect_chain[0][0], LIST, f"{LIST}{keys[0]}/change/")
    ]
    for action in ("print_slips", "renew_slips"):
        pages.append(other.post(LIST, {"action": action, "_selected_action": keys}, follow=True))
    assert ["Peña" in page.text for page in pages] == [False] * 5
    own = Class.objects.create(name="Own", instructor=colleague)
    assert "out of date" in confirm(other, own, sheets).text
    section.colleagues.add(colleague)
    assert find_codes(other.get(slips_url(section))) == find_codes(slips)
