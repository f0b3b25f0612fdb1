"""The list from which a saved blueprint's row takes its topic."""

from functools import cached_property
from itertools import groupby
from typing import Any

from django import forms
from django.template.defaultfilters import pluralize
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from ...bank.catalogue import list_usable, list_versions
from ...bank.shipped import find_topic
from ...bank.topics import list_known_topics
from ..papers.saved_blueprints import count_stock

Groups = list[tuple[str, list[tuple[str, str]]]]


class Offer:
    """The topics and subjects that an instructor may choose, each with what the bank has."""

    def __init__(self, instructor_id: int | None) -> None:
        self.listings = list_versions(list_usable(instructor_id))
        self._stock = count_stock(self.listings)
        self.topics = list_known_topics(*{each.topic for each in self.listings})
        self._names = {topic.slug: topic.name for topic in self.topics}
        self._names |= {topic.subject_slug: f"All of {topic.subject}" for topic in self.topics}

    @cached_property
    def groups(self) -> Groups:
        groups = []
        for subject, topics in groupby(self.topics, lambda topic: topic.subject_slug):
            slugs = dict.fromkeys([subject, *(topic.slug for topic in topics)])
            groups.append((find_topic(subject).subject, [(s, self.describe(s)) for s in slugs]))
        return groups

    def knows(self, topics: str) -> bool:
        return all(slug in self._names for slug in topics.split(" "))

    def describe(self, topics: str) -> str:
        names = (self._names.get(slug) or find_topic(slug).name for slug in topics.split())
        return f"{' + '.join(names)} ({self.count(topics)})"

    def count(self, topics: str) -> str:
        found = [self._stock[slug] for slug in topics.split() if slug in self._stock]
        items, concepts = sum(each.items for each in found), sum(each.concepts for each in found)
        return f"{items} item{pluralize(items)}, {concepts} concept"


class TopicSelect(forms.Widget):
    """Django's own renders a template for each option, which takes seconds on a long blueprint."""

    groups: Groups

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        def write(options: list[tuple[str, str]]) -> SafeString:
            marked = ((key, " selected" if key == value else "", text) for key, text in options)
            return format_html_join("", '<option value="{}"{}>{}</option>', marked)

        groups = ((subject, write(options)) for subject, options in self.groups)
        return format_html(
            '<select name="{}" aria-label="Topic or subject">'
            '<option value="">Choose</option>{}</select>',
            name,
            format_html_join("", '<optgroup label="{}">{}</optgroup>', groups),
        )
