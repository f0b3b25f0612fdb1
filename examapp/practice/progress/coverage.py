"""How far a student has come in each paper, subject and topic."""

from itertools import groupby

from ...bank.board import BoardPaper
from ...bank.shipped import Topic
from ...frozen import Frozen
from .record import Record


class TopicCoverage(Frozen):
    topic: Topic
    # Counts of templates.
    learned: int
    total: int


class Coverage(Frozen):
    """Of a subject, or of a whole paper."""

    name: str
    topics: list[TopicCoverage]

    @property
    def learned(self) -> int:
        return sum(each.learned for each in self.topics)

    @property
    def total(self) -> int:
        return sum(each.total for each in self.topics)

    @property
    def paper(self) -> BoardPaper | None:
        return self.topics[0].topic.paper

    @property
    def subjects(self) -> list["Coverage"]:
        grouped = groupby(self.topics, lambda each: each.topic.subject)
        return [Coverage(name, list(topics)) for name, topics in grouped]


def cover_papers(record: Record) -> list[Coverage]:
    """A paper with no templates is left out."""

    def cover(topic: Topic) -> TopicCoverage:
        templates = {each.template_id for each in record.by_topic[topic.slug]}
        return TopicCoverage(topic, len(templates & record.learned), len(templates))

    return [
        Coverage(paper.name if paper else "Other topics", [cover(topic) for topic in topics])
        for paper, topics in groupby(record.topics, lambda topic: topic.paper)
    ]
