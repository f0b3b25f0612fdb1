from dataclasses import astuple
from datetime import date

import pytest

from examapp.accounts.rosters.reading import RosterError, read_roster
from tests.rosters.support import ROSTER, build_workbook, rewrite_sheet

PLAIN = 'Student No.,Name,Email\n00123,"Peña, José M.",jose@example.com\n00124,"DELA CRUZ, ANA",\n'
STUDENTS = [("Peña", "José M.", "00123", "jose@example.com"), ("DELA CRUZ", "ANA", "00124", "")]
ROWS = [
    ["Student No.", "Name", "Email"],
    ["00123", "Peña, José M.", "jose@example.com"],
    ["00124", "DELA CRUZ, ANA"],
]
BOOK = build_workbook(A=ROWS)


def read(data):
    (listing,) = read_roster(data.encode() if isinstance(data, str) else data)
    assert listing.faults == []
    return list(map(astuple, listing.entries))


def separate(separator):
    return "\n".join(map(separator.join, ROWS))


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman", "cp850"]
)
def test_encodings_and_line_ends(encoding, ending):
    assert read(PLAIN.replace("\n", ending).encode(encoding)) == STUDENTS


LAYOUTS = {
    "semicolons": separate(";"),
    "tabs": separate("\t"),
    "unquoted commas": separate(","),
    "sep line": "sep=;\n" + separate(";"),
    "spaces": PLAIN.replace(',"', ', "').replace(",Name,", ", Name, "),
    "formulas": PLAIN.replace("00123", '="00123"').replace("00124", '"=""00124"""'),
    "titles": f'Institute, Manila\nName:,"Santos, Maria"\n\n{PLAIN}',
    "blank columns": "\n,,,,\n".join(f",{line},," for line in PLAIN.splitlines()),
    "footer": f"{PLAIN}Total,2\n,*** Nothing follows ***\n"
    'Prepared by:\n,"Santos, Maria"\nPage 1 of 1',
    "groups": "#;ID Number;Name of Student;E-mail Address\n;;MALE\n"
    "1;00123;Peña, José M.;jose@example.com\n;;Total male;1\nFEMALE\n"
    "#;ID Number;Name of Student;E-mail Address\n1;00124;DELA CRUZ, ANA;N/A\n2;;;",
    "pages": "Institute, Manila\nName;Role;Paid;ID;Email\n"
    "Peña, José M.;Student;No;00123;jose@example.com"
    "\nInstitute, Manila\n;;;CE-5A\nDELA CRUZ, ANA;Student;No;00124",
    "separate names": "No.,First Name,M.I.,Surname,LRN,Email\n"
    "1,José M.,,Peña,00123,jose@example.com\n2,ANA,B,DELA CRUZ,00124,",
    "two rows of headings": "No.;Name;;Email\n;Last;First;\n"
    "00123;Peña;José M.;jose@example.com\n00124;DELA CRUZ;ANA",
    "one heading over two cells": "No.;Name;;Email\n"
    "00123;Peña;José M.;jose@example.com\n00124;DELA CRUZ;ANA",
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_layouts(name):
    assert read(LAYOUTS[name]) == STUDENTS


@pytest.mark.parametrize(
    ("written", "family", "given"),
    [
        ("Cruz, Juan, Jr.", "Cruz", "Juan Jr."),
        ("Cruz, III, Juan M.", "Cruz III", "Juan M."),
        ("Cruz,Juan", "Cruz", "Juan"),
        ("12. O'Neil,\u00a0 Ma. Luz\u200b", "O'Neil", "Ma. Luz"),
        ("Juan dela Cruz", "Juan dela Cruz", ""),
        ("Juan Cruz, Jr.", "Juan Cruz Jr.", ""),
        ("Page, Ana", "Page", "Ana"),
        ("Male, Ana", "Male", "Ana"),
    ],
)
def test_names(written, family, given):
    assert read(f"Name\n{written}") == [(family, given, "", "")]


@pytest.mark.parametrize(
    "written", ["2021001.0", "2,021,001", "2 021 001", "2.021001E+06", "'2021001", "２０２１００１"]
)
def test_a_number_that_was_written_as_an_amount(written):
    assert read(f"ID;Student\n{written};Cruz, Ana") == [("Cruz", "Ana", "2021001", "")]


def test_row_numbers_are_not_student_numbers():
    assert read("No.;Name\n1;Cruz, Ana\n2;Cruz, Ana") == [("Cruz", "Ana", "", "")] * 2


def test_skipped_rows_keep_their_line_numbers():
    (listing,) = read_roster(ROSTER)
    assert [line.row.line for line in listing.skipped] == [1, 2, 7]


@pytest.mark.parametrize(
    ("row", "note"),
    [
        ("7;Ana Cruz;", "The name is kept whole."),
        (";Cruz, Ana;", "It has no student number."),
        ("7;Pe?a, Ana;", "A letter may be garbled."),
        ("7;Cruz, Ana;ana@", "“ana@” is no email address, so it is left out."),
    ],
)
def test_what_is_doubtful_is_noted(row, note):
    (listing,) = read_roster(f"Student ID;Name;Email\n{row}".encode())
    assert [(line.note, line.entry.email) for line in listing.lines] == [(note, "")]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ('00123,"Cruz, Ben"', "The student number 00123 is on line 2 too."),
        ('2.01E+09,"Cruz, Ben"', "Excel has shortened the student number to 2.01E+09."),
        ("00125,", "The name is missing."),
        ("00125,#REF!", "A cell shows #REF!"),
        ('BSCE,"Cruz, Ben"', "“BSCE” is not a student number."),
        (f"00125,{'x' * 151}", "A name may have at most 150"),
        (f'{"1" * 41},"Cruz, Ben"', "A student number may have at most 40"),
    ],
)
def test_faults(row, fault):
    (listing,) = read_roster(f"{PLAIN}{row}".encode())
    assert [(line.row.line, line.fault[: len(fault)]) for line in listing.faults] == [(4, fault)]


@pytest.mark.parametrize(
    ("value", "number_format", "number"),
    [
        (123, "00000", "00123"),
        (123.0, "0.00", "123"),
        (2010012345, "0.00E+00", "2010012345"),
        (900123, r"00\-00000", "09-00123"),
        (123, '"2021-"0000', "2021-0123"),
        ('="00123"', "General", "00123"),
    ],
)
def test_a_workbooks_numbers(value, number_format, number):
    def set_format(book):
        book["A"]["A2"].number_format = number_format

    data = build_workbook(set_format, A=[["ID", "Name"], [value, "Cruz, Ana"]])
    assert read(data) == [("Cruz", "Ana", number, "")]


@pytest.mark.parametrize("value", [date(2021, 1, 5), 2021001234567890123, "=B1"])
def test_a_number_that_a_workbook_has_lost_is_a_fault(value):
    (listing,) = read_roster(build_workbook(A=[["ID", "Name"], [value, "Cruz, Ana"]]))
    assert (listing.entries, [line.row.line for line in listing.faults]) == ([], [2])


def test_merged_cells_and_other_sheets():
    def merge_and_hide(book):
        for cells in ("A1:D1", "A2:A3", "B2:C2", "D2:D3"):
            book["List"].merge_cells(cells)
        book["Old"].sheet_state = "hidden"

    rows = [["Class list"], ["ID", "Name", None, "Email"], [None, "Surname", "Given name"]]
    rows += [[number, family, given, email] for family, given, number, email in STUDENTS]
    cover, listing = read_roster(
        build_workbook(merge_and_hide, Cover=[["CE"]], List=rows, Old=ROWS)
    )
    assert (cover.entries, list(map(astuple, listing.entries))) == ([], STUDENTS)


def test_a_sheet_that_claims_one_cell_is_read_whole():
    assert read(rewrite_sheet(BOOK, rb"A1:C3", b"A1")) == STUDENTS


REFUSED = {
    "is empty": b" \n",
    "old Excel file": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(99),
    "a PDF": b"%PDF-1.7",
    "a web page": b"<html><table>",
    "neither text nor": PLAIN.encode() + b"\0 1",
    "or it is damaged": BOOK[:900],
    "not an .xlsx": rewrite_sheet(BOOK, b"^", b'<!DOCTYPE a [<!ENTITY a "b">]>'),
    "far more than a roster": rewrite_sheet(BOOK, b"^", b" " * 10_000_000),
    "unpacks to": rewrite_sheet(BOOK, b"</sheetData>", b"<a/>" * 300_000 + b"</sheetData>"),
    "claims 1,048,576 rows": rewrite_sheet(BOOK, rb"A1:C3", b"A1:XFD1048576"),
    "more than 10,000 rows": rewrite_sheet(BOOK, rb'<row r="3"', b'<row r="999999999"'),
    "10,001 lines": b"Name" + b"\nCruz" * 10_000,
    "3,001 rows": b"Name" + b"\nCruz" * 3000,
    "2,001 students": b"Name" + b"\nCruz" * 2001,
    "No row of headings": b"00123;Cruz, Ana",
    "no students under": b"Name",
    "Line 1 has two columns like “Name”": b"No.;Name;No.;Name\n1;Cruz, Ben;1;Cruz, Ana",
    "Line 2 has a quotation mark": b'Name,Course\nCruz,"CE\nReyes,CE\n',
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(cause):
    with pytest.raises(RosterError, match=cause):
        read_roster(REFUSED[cause])
