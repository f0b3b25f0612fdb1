"""The rows of a saved blueprint: what each may hold, and whether the bank can fill them."""

from random import Random
from typing import Any

from django import forms

from ..limits import MOST_ITEMS
from ..models import SavedBlueprint, SavedSection
from ..papers.drawing import list_entries
from ..papers.filling import PaperError, assemble_paper
from ..papers.saved_blueprints import build_blueprint
from .topic_choices import Offer, TopicSelect

MOST_ROWS = 50


class SectionForm(forms.ModelForm[SavedSection]):
    topics = forms.CharField(label="Topic or subject", max_length=1000, widget=TopicSelect)

    def __init__(self, *args: Any, offer: Offer, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._offer = offer
        # A row from a shipped blueprint may join several topics, and a topic may have gone.
        value, groups = self["topics"].value(), offer.groups
        if value and self._is_allowed(value) and (" " in value or not offer.knows(value)):
            groups = [("This row", [(value, offer.describe(value))]), *groups]
        self.fields["topics"].widget.groups = groups

    def clean_topics(self) -> str:
        topics: str = self.cleaned_data["topics"]
        if not self._is_allowed(topics):
            raise forms.ValidationError("Choose a topic or a subject from the list.")
        return topics

    def clean_concepts(self) -> int | None:
        concepts: int | None = self.cleaned_data["concepts"]
        if concepts and concepts > self.cleaned_data.get("items", concepts):
            raise forms.ValidationError("That is more than the row's items.")
        return concepts

    def _is_allowed(self, topics: str) -> bool:
        return topics == self.instance.topics or self._offer.knows(topics)


class SectionFormSet(forms.BaseInlineFormSet[SavedSection, SavedBlueprint, SectionForm]):
    def add_fields(self, form: SectionForm, index: int | None) -> None:
        """In a table, an input has no label of its own."""
        super().add_fields(form, index)
        for name in form.fields.keys() & {"items", "concepts", "DELETE"}:
            form.fields[name].widget.attrs["aria-label"] = form.fields[name].label

    def clean(self) -> None:
        super().clean()
        if any(self.errors):
            return
        rows = [
            form for form in self.forms if form.cleaned_data and not form.cleaned_data["DELETE"]
        ]
        if not rows:
            raise forms.ValidationError("Give it a row or more, with a topic and a count.")
        if (count := sum(row.instance.items for row in rows)) > MOST_ITEMS:
            raise forms.ValidationError(f"That makes {count} items. The most is {MOST_ITEMS}.")
        self._check_bank(rows)

    def _check_bank(self, rows: list[SectionForm]) -> None:
        offer: Offer = self.form_kwargs["offer"]
        entries = list_entries(offer.listings)
        # The rest of the page may be at fault too, so only what decides the filling is taken.
        rules = SavedBlueprint(minutes=1, repeats=self.instance.repeats, parts=self.instance.parts)

        def can_fill(some: list[SectionForm]) -> bool:
            blueprint = build_blueprint(rules, [row.instance for row in some])
            try:
                return bool(assemble_paper(blueprint, entries, Random(0)))
            except PaperError:
                return False

        if can_fill(rows):
            return
        unfilled = [row for row in rows if not can_fill([row])]
        for row in unfilled:
            has = f"It has {offer.count(row.instance.topics)}"
            if rules.parts and rules.parts > 1:
                has += f", and a calculation needs {rules.parts} parts to be used"
            row.add_error("topics", f"The bank cannot fill this row. {has}.")
        if not unfilled:
            raise forms.ValidationError(
                "The bank cannot fill these rows together, since some need the same templates."
            )
