"""Scheduling an exam."""

from math import ceil
from typing import Any

from django import forms
from django.db.models import Q
from django.utils import timezone

from ...accounts.admin.class_forms import MomentField
from ...bank.admin.picker import TemplatesField
from ...bank.catalogue import list_usable
from ...bank.models import Template
from ...bank.shipped import find_topic
from ..classes.preparing import list_slots, plan_slot
from ..limits import MOST_ITEMS, MOST_MINUTES
from ..models import Exam
from ..papers.blueprints import Blueprint, read_blueprints
from ..papers.drawing import Plan, Planned
from ..papers.saved_blueprints import SAVED
from .blueprint_field import BlueprintField, plan_blueprint

PAPER = ("blueprint", "templates", "typed")
TIMES = ("opens", "closes", "releases")
USUAL_PASS_MARK = 70


class ExamForm(forms.ModelForm[Exam]):
    blueprint = BlueprintField(
        required=False,
        help_text="Its templates are picked once, when you save, and are the same for everyone.",
    )
    templates = TemplatesField(Template.objects.all(), required=False, label="Or templates")
    minutes = forms.IntegerField(
        min_value=1,
        max_value=MOST_MINUTES,
        required=False,
        help_text="Left blank, it is the blueprint's, or what the board allows for these items.",
    )
    pass_mark = forms.IntegerField(
        label="Pass mark (%)",
        min_value=0,
        max_value=100,
        required=False,
        help_text=f"Left blank, it is the blueprint's, or {USUAL_PASS_MARK}.",
    )
    opens = MomentField(help_text="All times are in the class's time zone.")
    closes = MomentField(help_text="A late starter has only until then, plus any extra time.")
    releases = MomentField(
        label="Solutions released",
        required=False,
        help_text="Left blank, it is when the exam closes. They always wait for the last sitting.",
    )
    # It is shown only when it is needed.
    release_now = forms.BooleanField(
        label="Yes, release the marks and solutions now", required=False, widget=forms.HiddenInput
    )

    # Whoever is filling in the form. The admin sets it.
    instructor_id: int | None = None

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # New slots, if the paper is new or changed.
        self.plan: Plan = []
        self.releases_early = False
        if not self.instance.pk:
            self.initial["pass_mark"] = None
        self._blueprints = read_blueprints()
        if isinstance(field := self.fields.get("blueprint"), BlueprintField):
            self._offer_blueprints(field)
        if isinstance(field := self.fields.get("templates"), TemplatesField):
            self._offer_templates(field)

    def _offer_blueprints(self, field: BlueprintField) -> None:
        """A saved one may since have changed or gone, or be a colleague's. Its paper stays."""
        exam = self.instance
        kept = (
            [(SAVED, f"As picked from “{exam.blueprint_title}”")] if exam.blueprint == SAVED else []
        )
        field.offer(self.instructor_id, *kept)
        self._blueprints = field.offered

    def _offer_templates(self, field: TemplatesField) -> None:
        """What the exam has already stays on offer, in the order of its slots."""
        exam = self.instance
        versions = [s.version for s in list_slots(exam)] if exam.pk and not exam.blueprint else []
        chosen = [version.template_id for version in versions]
        if exam.pk:
            self.initial["templates"] = chosen
        usable = Q(current__in=list_usable(self.instructor_id).values("pk"))
        field.queryset = Template.objects.filter(usable | Q(pk__in=chosen))
        field.widget.held = {
            version.template_id: version
            for version in versions
            if version.template.exams_only and version.template.owner_id != self.instructor_id
        }

    def clean(self) -> dict[str, Any]:
        super().clean()
        data = self.cleaned_data
        if self.errors:
            return data
        moved = set(TIMES) & set(self.changed_data)
        if moved and self.instance.pk and self.instance.is_released and self.instance.has_begun:
            raise forms.ValidationError(
                "The solutions are out, so the times cannot change. Schedule a new exam instead."
            )
        if data["releases"] and data["releases"] < data["closes"]:
            self.add_error("releases", "Solutions cannot be released before the exam closes.")
        elif moved and self._would_release(data):
            self._ask_before_releasing(data)
        self._settle_paper(data)
        return data

    def _settle_paper(self, data: dict[str, Any]) -> None:
        name = data.get("blueprint", self.instance.blueprint)
        blueprint = self._blueprints.get(name)
        if not self.instance.pk or {"blueprint", "templates"} & set(self.changed_data):
            self.plan = self._plan(blueprint, data)
            self.instance.hand_to(self.instructor_id)
        elif "typed" in self.changed_data:
            self.plan = [plan_slot(slot) for slot in self.instance.slots.all()]
        if blueprint and name.startswith(SAVED):
            data["blueprint"], self.instance.blueprint_title = SAVED, blueprint.title
        source = self.instance if name == SAVED else blueprint
        data["minutes"] = data["minutes"] or (source.minutes if source else self._find_minutes())
        if data["pass_mark"] is None:
            data["pass_mark"] = source.pass_mark if source else USUAL_PASS_MARK

    def _would_release(self, data: dict[str, Any]) -> bool:
        """Whether the new times leave the solutions only the last sitting to wait for."""
        exam, moved = self.instance, Exam(closes=data["closes"], releases=data["releases"])
        return (
            bool(exam.pk)
            and moved.release_time <= timezone.now() < exam.release_time
            and exam.has_begun
        )

    def _ask_before_releasing(self, data: dict[str, Any]) -> None:
        self.fields["release_now"].widget = forms.CheckboxInput()
        self.releases_early = True
        if not data["release_now"]:
            self.add_error(
                None,
                "That time has passed, so this would release the marks and solutions as soon as no "
                "sitting is running. Nobody else could then sit the exam, and it cannot be undone. "
                "Tick the box at the end to go on, or choose a later time.",
            )

    def _plan(self, blueprint: Blueprint | None, data: dict[str, Any]) -> Plan:
        if bool(data["blueprint"]) == bool(data["templates"]):
            raise forms.ValidationError("Choose either a blueprint or some templates.")
        if blueprint:
            return plan_blueprint(blueprint, self.instructor_id)
        exam = self.instance
        held = [slot.version for slot in list_slots(exam) if slot.is_held_back] if exam.pk else []
        kept = {version.template_id: version for version in held}
        versions = [
            each.current if each.owner_id == self.instructor_id else kept.get(each.pk, each.current)
            for each in data["templates"]
        ]
        plan = [Planned(version, version.part_count) for version in versions]
        if (count := sum(each.parts for each in plan)) > MOST_ITEMS:
            raise forms.ValidationError(f"That makes {count} items. The most is {MOST_ITEMS}.")
        return plan

    def _find_minutes(self) -> int:
        planned = [(each.version.topic, each.parts) for each in self.plan]
        slots = planned or self.instance.slots.values_list("version__topic", "parts")
        minutes = sum(find_topic(topic).pace * parts for topic, parts in slots)
        return min(MOST_MINUTES, ceil(round(minutes, 6)))
