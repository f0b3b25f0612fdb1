"""Roster files, and the steps that an instructor takes with one."""

import re
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import Workbook

ROSTER = """\
Polytechnic Institute
Class list;CE 501

No.;Student No.;Name;Email
1;00123;Peña, José M.;jose@example.com
2;00124;Reyes, Ana;
Total: 2
""".encode("cp1252")


def build_workbook(edit=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if edit:
        edit(book)
    book.save(file := BytesIO())
    return file.getvalue()


def rewrite_sheet(data, pattern, text):
    with ZipFile(BytesIO(data)) as old, ZipFile(file := BytesIO(), "w", ZIP_DEFLATED) as new:
        for name in old.namelist():
            part = old.read(name)
            new.writestr(name, re.sub(pattern, text, part) if "sheet1" in name else part)
    return file.getvalue()


def roster_url(in_class):
    return f"/admin/accounts/member/roster/{in_class.pk}/"


def slips_url(in_class):
    return f"/admin/accounts/invitation/slips/{in_class.pk}/"


def preview(client, in_class, data):
    return client.post(roster_url(in_class), {"file": SimpleUploadedFile("roster.xls", data)})


def find_sheets(page):
    return re.findall(r'name="sheet" value="([^"]+)"', page.text)


def confirm(client, in_class, sheets):
    return client.post(roster_url(in_class), {"confirm": "", "sheet": sheets}, follow=True)


def import_file(client, in_class, data):
    return confirm(client, in_class, find_sheets(preview(client, in_class, data)))


def find_codes(page):
    return re.findall(r"<code>([A-Z\d-]+)</code>", page.text)
