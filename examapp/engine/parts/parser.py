"""Reading a template's `parts` field."""

from collections.abc import Collection, Sequence

from ...frozen import Frozen
from ..errors import TemplateError
from ..formulas.conditions import Condition, parse_condition
from ..formulas.scope import Scope
from ..formulas.tokens import spell_name
from ..source.document import Document
from ..source.schema import PartFields
from ..text.prose import Prose, list_shown, parse_prose
from ..working.checks import Check
from ..working.line import Line
from .kinds import Choice, FormedPart, Part, WordedPart
from .numeric_parser import NumericParser

YES, NO = ("yes", "true"), ("no", "false")


def list_answers(parts: Sequence[PartFields]) -> set[str]:
    """The symbols that the parts ask for, before any part is parsed."""
    texts = [part.answer.strip() for part in parts if part.answer]
    return set().union(*(list_shown(text) or {spell_name(text)} for text in texts))


class PartParser(Frozen):
    document: Document
    scope: Scope
    working: Sequence[Line]
    limits: Sequence[Check]
    secrets: Collection[str]
    statement: str

    def parse(self, fields: PartFields, index: int) -> Part:
        place = self.document.place("parts", index)
        ask = self._parse_prose(fields.ask, "parts", index, "ask")
        if bool(fields.answer) == bool(fields.options):
            raise TemplateError("A part has either an “answer” or worded “options”.", place)
        if fields.answer and "{{" not in fields.answer:
            parser = NumericParser(self.document, self.scope, self.working, self.limits)
            return parser.parse(fields, index, ask, self.statement)
        if fields.between or fields.tolerance or fields.options_between or fields.options_from:
            raise TemplateError("A part with worded options has no range or tolerance.", place)
        return (self._parse_formed if fields.answer else self._parse_worded)(fields, index, ask)

    def _parse_prose(self, text: str, *path: str | int) -> Prose:
        return parse_prose(text, self.document.place(*path), self.scope, self.secrets)

    def _parse_formed(self, fields: PartFields, index: int, ask: Prose) -> Part:
        place = self.document.place("parts", index, "answer", text=fields.answer)
        form = parse_prose(fields.answer, place, self.scope)
        if not (answers := tuple(name for name in form.shown if name in self.secrets)):
            raise TemplateError("An answer shows at least one symbol from the working.", place)
        return FormedPart(ask, form, answers)

    def _parse_worded(self, fields: PartFields, index: int, ask: Prose) -> Part:
        choices = []
        for number, option in enumerate(fields.options):
            path = ("parts", index, "options", number)
            with self.document.place(*path, "right", text=option.right).blame():
                right = _parse_right(option.right, self.scope)
            text = self._parse_prose(option.text, *path, "text")
            choices.append(Choice(text, right, self._parse_prose(option.say, *path, "say")))
        place = self.document.place("parts", index, "options")
        rights = [option.right.strip().lower() for option in fields.options]
        if len(choices) < 2 or all(r in NO for r in rights) or sum(r in YES for r in rights) > 1:
            raise TemplateError("Write two or more options, exactly one of them right.", place)
        one_right = Condition(
            lambda values: sum(choice.right.holds(values) for choice in choices) == 1,
            frozenset().union(*(choice.right.needs for choice in choices)),
        )
        reason = f"With these numbers, part {index + 1} has no single right option."
        return WordedPart(ask, tuple(choices), Check(place, one_right, reason))


def _parse_right(text: str, scope: Scope) -> Condition:
    word = text.strip().lower()
    if word in YES + NO:
        return Condition(lambda _: word in YES, frozenset())
    return parse_condition(text, scope)
