"""Adding a roster's students to a class, as invitations.

A row is compared only with the class's student numbers and with the rows imported before it. It is
never compared with an account, since joining a class lets its instructors reset the password.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from django.db import transaction
from django.utils import timezone

from ...frozen import Frozen
from ..models import Class, Invitation
from .codes import LIFE, give_code
from .reading import Entry, Line, Listing, RosterError


class Known(Frozen):
    """Someone whom the class has already."""

    number: str
    roster_name: str


class Preview(Frozen):
    listing: Listing
    # Each student's line, with whether they are new.
    students: list[tuple[Line, bool]]
    faults: list[Line]

    @property
    def new_count(self) -> int:
        return sum(new for _, new in self.students)

    @property
    def note_count(self) -> int:
        return sum(bool(line.note) for line, _ in self.students)


def preview_listing(in_class: Class, listing: Listing) -> Preview:
    students, faults = [], listing.faults
    lines = [line for line in listing.lines if line.entry]
    matches = _match(listing.entries, _list_known(in_class))
    for line, entry, known in zip(lines, listing.entries, matches, strict=True):
        if clash := _find_clash(entry, known):
            faults.append(replace(line, fault=clash))
        else:
            students.append((line, not known))
    return Preview(listing, students, sorted(faults, key=lambda line: line.row.line))


def import_sheets(in_class: Class, sheets: Sequence[Sequence[Entry]]) -> tuple[int, datetime]:
    """All or nothing. Returns how many were new, and when their slips expire."""
    now, added = timezone.now(), 0
    invitations = [[_invite(in_class, entry, now) for entry in entries] for entries in sheets]
    with transaction.atomic():
        lock_class(in_class)
        for entries, ready in zip(sheets, invitations, strict=True):
            matches = _match(entries, _list_known(in_class))
            if clash := next(filter(None, map(_find_clash, entries, matches)), ""):
                raise RosterError(clash)
            new = [each for each, known in zip(ready, matches, strict=True) if not known]
            added += len(Invitation.objects.bulk_create(new))
    return added, now + LIFE


def lock_class(in_class: Class) -> None:
    """So that two imports, or an import and a student who comes in, take turns."""
    Class.objects.select_for_update(no_key=True).filter(pk=in_class.pk).first()


def _invite(in_class: Class, entry: Entry, now: datetime) -> Invitation:
    invitation = Invitation(
        in_class=in_class,
        last_name=entry.family,
        first_name=entry.given,
        number=entry.number,
        email=entry.email,
        roster_name=entry.listed_name,
    )
    give_code(invitation, now)
    return invitation


def _list_known(in_class: Class) -> list[Known]:
    tables = in_class.invitations, in_class.members
    return [Known(*row) for rows in tables for row in rows.values_list("number", "roster_name")]


def _match(entries: Sequence[Entry], known: list[Known]) -> list[Known | None]:
    """Each of the known answers for one row at most, since two students may have one name."""
    by_number = {each.number.casefold(): each for each in known if each.number}
    matches = [by_number.get(entry.number.casefold()) for entry in entries]
    taken, by_name = set(matches), defaultdict(list)
    for each in known:
        if each not in taken:
            by_name[_list_words(each.roster_name)].append(each)
    for place, entry in enumerate(entries):
        if not matches[place]:
            matches[place] = _take_namesake(entry, by_name[_list_words(entry.listed_name)])
    return matches


def _take_namesake(entry: Entry, namesakes: list[Known]) -> Known | None:
    """One of the two files may lack the number, or have lost its zeros in Excel."""
    for each in namesakes:
        same_digits = entry.number.lstrip("0") == each.number.lstrip("0")
        if same_digits or not (entry.number and each.number):
            namesakes.remove(each)
            return each
    return None


def _find_clash(entry: Entry, known: Known | None) -> str:
    """A name that is only spelt another way is no clash."""
    if not (known and known.roster_name):
        return ""
    ours, theirs = _list_words(entry.listed_name), _list_words(known.roster_name)
    if ours == theirs or any(len(word) > 1 and word in theirs for word in ours):
        return ""
    return (
        f"{entry.listed_name} has the student number {entry.number}, "
        f"which {known.roster_name} has already."
    )


def _list_words(name: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\w+", name.casefold()))
