"""The page that previews a roster file, and imports it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from ...web.admin_pages import render_admin, require
from ..instructors import taught_by
from ..models import Class
from ..rosters.importing import import_sheets, preview_listing
from ..rosters.previews import pack_entries, unpack_entries
from ..rosters.reading import MOST_STUDENTS, RosterError, read_roster
from .slips import redirect_to_slips

ROLES = {
    "number": "student number",
    "name": "name",
    "family": "family name",
    "given": "given name",
    "suffix": "suffix",
    "email": "email",
}


def import_roster(request: HttpRequest, key: int) -> HttpResponse:
    require(request.user.has_perm("accounts.add_invitation"))
    in_class = get_object_or_404(taught_by(request.user), pk=key)
    if request.method != "POST":
        return _render(request, in_class)
    try:
        return (_confirm if "confirm" in request.POST else _preview)(request, in_class)
    except RosterError as error:
        return _render(request, in_class, error=error)


def _preview(request: HttpRequest, in_class: Class) -> HttpResponse:
    if "file" not in request.FILES:
        raise RosterError("Choose a file to import.")
    listings = read_roster(request.FILES.getlist("file")[0].read())
    previews = [preview_listing(in_class, each) for each in listings if each.entries or each.faults]
    sheets = [
        {
            "preview": each,
            "packed": "" if each.faults else pack_entries(in_class, each.listing.entries),
            "columns": [(ROLES[role], text) for role, text in each.listing.columns.items()],
        }
        for each in previews
    ]
    return _render(
        request,
        in_class,
        sheets=sheets,
        unread=[each.sheet for each in listings if not (each.entries or each.faults)],
        faulty=any(each.faults for each in previews),
        ready=any(each.new_count and not each.faults for each in previews),
        unnumbered=in_class.members.filter(number="", roster_name="").count(),
    )


def _confirm(request: HttpRequest, in_class: Class) -> HttpResponse:
    sheets = [unpack_entries(in_class, packed) for packed in request.POST.getlist("sheet")]
    if not sheets:
        raise RosterError("No sheet was ticked. Go back, and tick those of this class.")
    added, expires = import_sheets(in_class, sheets)
    if not added:
        messages.info(request, "The class has all of those students already.")
        return redirect("admin:accounts_invitation_class_slips", in_class.pk)
    messages.success(request, f"Added {added:,} to {in_class}. Give each student their slip.")
    return redirect_to_slips(expires)


def _render(request: HttpRequest, in_class: Class, **context: object) -> HttpResponse:
    context |= {"in_class": in_class, "most": f"{MOST_STUDENTS:,}"}
    return render_admin(request, "accounts/roster", "Import a roster", **context)
