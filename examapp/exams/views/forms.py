from django import forms

from ...bank.catalogue import list_topic_choices
from ..limits import MOST_ITEMS, MOST_MINUTES
from ..papers.blueprints import Blueprint, Section


class OwnPaperForm(forms.Form):
    topics = forms.MultipleChoiceField(
        choices=list_topic_choices,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose a topic or more."},
    )
    items = forms.IntegerField(min_value=1, max_value=MOST_ITEMS, initial=10)
    minutes = forms.IntegerField(min_value=1, max_value=MOST_MINUTES, initial=48)
    typed = forms.BooleanField(label="Type the answers, with no options", required=False)

    def build_blueprint(self) -> Blueprint:
        chosen = self.cleaned_data
        return Blueprint(
            title="Your own paper",
            minutes=chosen["minutes"],
            answers="typed" if chosen["typed"] else "options",
            sections=(Section(topics=chosen["topics"], items=chosen["items"]),),
        )
