"""Setting homework."""

from typing import Any

from django import forms
from django.template.loader import render_to_string

from ...accounts.admin.class_forms import MomentField
from ...bank.admin.picker import TemplatesField
from ...bank.catalogue import list_topic_choices
from ...bank.models import Template
from ..dealing import list_pool
from ..models import Homework


class TopicsWidget(forms.CheckboxSelectMultiple):
    """Folded by subject."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> Any:
        subjects = [
            (subject, boxes, any(box["selected"] for box in boxes))
            for subject, boxes, _ in self.optgroups(name, self.format_value(value) or [])
        ]
        return render_to_string("admin/courses/topics.html", {"name": name, "subjects": subjects})


class HomeworkForm(forms.ModelForm[Homework]):
    due = MomentField(help_text="In the class's time zone. Later work is kept, and marked late.")
    topics = forms.MultipleChoiceField(
        choices=list_topic_choices, required=False, widget=TopicsWidget
    )
    # Its solutions are shown, so none of them is kept for exams.
    templates = TemplatesField(
        Template.objects.filter(exams_only=False, retired=False).exclude(current=None),
        required=False,
        label="Or templates",
        problems_only=True,
    )

    class Meta:
        help_texts = {
            "needed": "One counts if every part is right at the first try, with no hint. "
            "A student gets new problems until they have this many."
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        chosen = list_pool([], self.instance.templates)
        self.initial["templates"] = [each.template_id for each in chosen]

    def clean_templates(self) -> list[str]:
        return [template.slug for template in self.cleaned_data["templates"]]

    def clean(self) -> None:
        data = self.cleaned_data
        if self.errors:
            return
        if bool(data["topics"]) == bool(data["templates"]):
            raise forms.ValidationError("Choose either some topics or some templates.")
        pool = list_pool(data["topics"], data["templates"])
        if all(each.concept for each in pool) and len(pool) < data["needed"]:
            cause = "These are all concept items, and each counts once."
            self.add_error("needed", f"{cause} Ask for at most {len(pool)}, or choose more.")
