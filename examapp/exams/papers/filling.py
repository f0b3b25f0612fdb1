"""Filling a blueprint from a list of templates. This needs no database."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from random import Random

from ...frozen import Frozen
from .blueprints import Blueprint, Section

# With fewer items than this, insisting on whole situations would pick the same few every time.
FEWEST_FOR_WHOLE = 5


class PaperError(ValueError):
    """The bank cannot fill the blueprint. The message says what is missing."""


class Entry(Frozen):
    slug: str
    topic: str
    parts: int
    concept: bool
    level: int = 2
    # Whether each part makes sense without those before it.
    separable: bool = False


class Pick(Frozen):
    """A situation: a template, and how many of its parts are asked, from the `first` on."""

    entry: Entry
    parts: int
    first: int = 0


class _Order(Frozen):
    """So many items, to come from these templates."""

    section: Section
    kind: str
    pool: list[Entry]
    count: int


def assemble_paper(blueprint: Blueprint, entries: Sequence[Entry], random: Random) -> list[Pick]:
    uses: Counter[str] = Counter()
    picks, missing = [], []
    whole = {entry.slug: entry for entry in entries}
    if asked := blueprint.parts:
        fitting = (entry for entry in entries if entry.concept or entry.parts >= asked)
        entries = [replace(entry, parts=min(entry.parts, asked)) for entry in fitting]
    orders = [order for section in blueprint.sections for order in _split(section, entries)]
    if blueprint.short is not None:
        orders = _share_short(orders, blueprint.short, random)
    for order in orders:
        found = _fill(order.pool, order.count, uses, random, repeats=blueprint.repeats)
        picks += found
        if (held := sum(pick.parts for pick in found)) < order.count:
            topics = " or ".join(order.section.topics)
            missing.append(f"{order.count} {order.kind} in {topics}, and has {held or 'none'}")
    if missing:
        raise PaperError(f"The bank cannot fill this paper. It needs {'; '.join(missing)}.")
    random.shuffle(picks)
    if blueprint.parts == 1:
        return [_ask_any_part(whole[pick.entry.slug], random) for pick in picks]
    return picks


def _ask_any_part(entry: Entry, random: Random) -> Pick:
    """First parts are the easiest, so a paper of those alone would flatter."""
    return Pick(entry, 1, random.randrange(entry.parts) if entry.separable else 0)


def _split(section: Section, entries: Sequence[Entry]) -> list[_Order]:
    covered = set(filter(section.covers, {entry.topic for entry in entries}))
    pool = [entry for entry in entries if entry.topic in covered]
    if section.concepts is None:
        return [_Order(section, "items", pool, section.items)]
    concepts = min(section.concepts, section.items)
    calculations = [entry for entry in pool if not entry.concept]
    return [
        _Order(section, "concept items", [entry for entry in pool if entry.concept], concepts),
        _Order(section, "calculations", calculations, section.items - concepts),
    ]


def _share_short(orders: list[_Order], short: int, random: Random) -> list[_Order]:
    """Part the calculations into short and long, so that any topic may have either on a paper."""
    shared = [order for order in orders if order.kind != "calculations"]
    waiting = [order for order in orders if order.kind == "calculations"]
    random.shuffle(waiting)
    while waiting:
        order = waiting.pop()
        easy = [entry for entry in order.pool if entry.level == 1]
        hard = [entry for entry in order.pool if entry.level > 1]
        most_easy, most_hard = (sum(entry.parts for entry in each) for each in (easy, hard))
        counts = range(max(0, order.count - most_hard), min(order.count, most_easy) + 1)
        if not counts:  # The bank is thin here, so it gives what it has.
            shared.append(order)
            continue
        room = sum(each.count for each in waiting)
        # First what leaves the total within reach. A long problem cut to one item is not long.
        faults = {n: (max(0, n - short, short - n - room), order.count - n == 1) for n in counts}
        count = random.choice([n for n in counts if faults[n] == min(faults.values())])
        shared += [
            replace(order, pool=easy, count=count),
            replace(order, pool=hard, count=order.count - count),
        ]
        short -= count
    return shared


def _fill(
    pool: list[Entry], count: int, uses: Counter[str], random: Random, *, repeats: bool
) -> list[Pick]:
    """Go through the least used templates, round after round. A concept item comes only once."""
    picks: list[Pick] = []
    while count:
        usable = [each for each in pool if not uses[each.slug] or (repeats and not each.concept)]
        if not usable:
            break
        fewest = min(uses[each.slug] for each in usable)
        fresh = [each for each in usable if uses[each.slug] == fewest]
        random.shuffle(fresh)
        for entry in (count >= FEWEST_FOR_WHOLE and _find_whole(fresh, count)) or fresh:
            if count:
                picks.append(Pick(entry, min(entry.parts, count)))
                count -= picks[-1].parts
                uses[entry.slug] += 1
    return picks


def _find_whole(entries: list[Entry], count: int) -> list[Entry]:
    """The earliest entries whose parts add up to exactly `count`, if any do."""
    ways: dict[int, list[Entry]] = {0: []}
    for entry in entries:
        for total, chosen in list(ways.items()):
            if total + entry.parts <= count:
                ways.setdefault(total + entry.parts, [*chosen, entry])
        if count in ways:
            return ways[count]
    return []
