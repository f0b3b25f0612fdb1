"""Choosing a blueprint, for an exam or a printed paper."""

from typing import Any

from django import forms

from ...bank.catalogue import list_usable
from ..papers.blueprints import Blueprint
from ..papers.drawing import Plan, plan_paper
from ..papers.filling import PaperError
from ..papers.saved_blueprints import SAVED, list_offered


class BlueprintField(forms.ChoiceField):
    """It cleans to a name, which is a key of `offered`."""

    default_error_messages = {"invalid_choice": "That blueprint is gone. Choose another."}

    def offer(self, instructor_id: int | None, *others: tuple[str, str]) -> None:
        self.offered = list_offered(instructor_id)
        groups: dict[str, Any] = {"Yours": [], "Shipped": []}
        for name, each in self.offered.items():
            group = groups["Yours" if name.startswith(SAVED) else "Shipped"]
            group.append((name, f"{each.title}, {each.item_count} items"))
        self.choices = [("", "None"), *others, *(pair for pair in groups.items() if pair[1])]


def plan_blueprint(blueprint: Blueprint, instructor_id: int | None) -> Plan:
    try:
        return plan_paper(blueprint, list_usable(instructor_id))
    except PaperError as error:
        raise forms.ValidationError(str(error)) from None
