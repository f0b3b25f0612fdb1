"""A form field for choosing templates, and putting them in order."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.forms.widgets import Script
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from ...web.requests import read_number, read_numbers
from ..catalogue import order_topics
from ..models import Template, Version
from .inputs import LEVELS

MOST_CHOSEN = 100
GONE = "Select a valid choice. A template is no longer on offer, and has been taken off your list."

_SHOWN = ("title", "topic", "level", "part_count", "concept")


class Picker(forms.SelectMultiple):
    """A plain list, with the chosen templates first. Its script turns that into the picker."""

    choices: Any
    problems_only = False
    # By template, a version that is described in place of the current one, and is not previewed.
    held: Mapping[int, Version] = {}

    class Media:
        js = [Script("js/admin/picker.js", type="module")]

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        rows = self._list_rows()
        chosen = [rows.pop(key) for key in _read_keys(value) if key in rows]
        topics = order_topics(row["topic"] for row in [*chosen, *rows.values()])
        places = {topic.slug: place for place, topic in enumerate(topics)}
        context = {
            "name": name,
            "id": (attrs or {}).get("id", name),
            "rows": chosen + sorted(rows.values(), key=lambda row: places[row["topic"]]),
            "chosen": len(chosen),
            "subjects": [list(each) for _, each in groupby(topics, lambda t: t.subject_slug)],
            "levels": LEVELS,
            "problems_only": self.problems_only,
        }
        return render_to_string("admin/bank/picker.html", context)

    def _list_rows(self) -> dict[int, dict[str, Any]]:
        current = Version.objects.filter(pk__in=self.choices.queryset.values("current"))
        rows = current.order_by("concept", "level", "title").values(
            "template", "template__exams_only", "template__retired", *_SHOWN
        )
        found: dict[int, dict[str, Any]] = {row["template"]: dict(row) for row in rows}
        for key in found.keys() & self.held.keys():
            found[key] |= {name: getattr(self.held[key], name) for name in _SHOWN} | {"held": True}
        return found


class TemplatesField(forms.ModelMultipleChoiceField[Template]):
    """It offers what is published in its queryset, and cleans to a list in the order chosen.

    With `problems_only`, the running total leaves out items and minutes.
    """

    widget = Picker

    def __init__(
        self, queryset: QuerySet[Template], *, problems_only: bool = False, **options: Any
    ) -> None:
        super().__init__(queryset, **options)
        self.widget.problems_only = problems_only

    def clean(self, value: Any) -> list[Template]:  # type: ignore[override]
        keys = [read_number(str(each)) for each in dict.fromkeys(self.prepare_value(value or []))]
        if self.required and not keys:
            raise forms.ValidationError("Add a template or more.", "required")
        if len(keys) > MOST_CHOSEN:
            raise forms.ValidationError(
                f"That is {len(keys)} templates. The most is {MOST_CHOSEN}."
            )
        assert self.queryset is not None
        published = self.queryset.exclude(current=None).select_related("current")
        found = published.in_bulk(filter(None, keys))
        if len(found) < len(keys):
            raise forms.ValidationError(GONE, "invalid_choice")
        return [found[key] for key in keys]

    def has_changed(self, initial: Any, data: Any) -> bool:
        before = _read_keys(self.prepare_value(initial))
        return not self.disabled and before != _read_keys(data)


def _read_keys(values: Iterable[object] | None) -> list[int]:
    return list(dict.fromkeys(read_numbers(map(str, values or ()))))
