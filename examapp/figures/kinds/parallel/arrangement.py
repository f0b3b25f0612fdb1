"""Reads the author's elements as arrangements: stages in series, each of parallel branches."""

from collections import Counter
from collections.abc import Sequence

from ....frozen import Frozen
from ...kind import FigureError, select, select_one
from .elements import Caption, Inflow, Node, Outflow, Pipe, Reservoir

MOST_ARRANGEMENTS = 3
MOST_BRANCHES = 4
MOST_IN_SERIES = 5

Branch = tuple[Pipe, ...]
Stage = tuple[Branch, ...]


class Arrangement(Frozen):
    caption: Caption
    stages: tuple[Stage, ...]
    nodes: dict[str, Node]
    inflow: Inflow | None
    outflow: Outflow | None

    @property
    def pipes(self) -> list[Pipe]:
        return [pipe for stage in self.stages for branch in stage for pipe in branch]

    @property
    def ends(self) -> tuple[str, str]:
        return self.pipes[0].start, self.pipes[-1].end

    @property
    def reservoirs(self) -> dict[str, Reservoir]:
        return {name: node for name, node in self.nodes.items() if isinstance(node, Reservoir)}


def read_arrangements(elements: Sequence[object]) -> list[Arrangement]:
    groups: list[list[object]] = [[]]
    for element in elements:
        if isinstance(element, Caption) and groups[-1]:
            groups.append([])
        groups[-1].append(element)
    if len(groups) > MOST_ARRANGEMENTS:
        raise FigureError(f"A figure has room for {MOST_ARRANGEMENTS} arrangements.")
    return [_read_arrangement(group) for group in groups]


def _read_arrangement(elements: list[object]) -> Arrangement:
    pipes = select(elements, Pipe)
    if not pipes:
        raise FigureError("Each arrangement needs a pipe. A caption goes before its pipes.")
    nodes = {name: Node(name=name) for pipe in pipes for name in (pipe.start, pipe.end)}
    arrangement = Arrangement(
        select_one(elements, Caption()),
        _read_stages(pipes),
        nodes | {node.name: node for node in select(elements, Node)},
        select_one(elements, Inflow()) if select(elements, Inflow) else None,
        select_one(elements, Outflow()) if select(elements, Outflow) else None,
    )
    for name, node in arrangement.nodes.items():
        if name not in nodes:
            raise FigureError(f'No pipe starts or ends at "{name}".')
        if isinstance(node, Reservoir) and name not in arrangement.ends:
            raise FigureError(f'Reservoir "{name}" must be the first node or the last.')
    return arrangement


def _read_stages(pipes: list[Pipe]) -> tuple[Stage, ...]:
    arrivals = Counter(pipe.end for pipe in pipes)
    sources = {pipe.start for pipe in pipes} - set(arrivals)
    if len(sources) != 1:
        raise FigureError("The pipes must all lead on from one first node. Check start and end.")
    node, unused, stages = sources.pop(), list(pipes), []
    while firsts := _take_from(node, unused):
        stage = tuple(
            _follow(pipe, unused, arrivals) if len(firsts) > 1 else (pipe,) for pipe in firsts
        )
        if len({branch[-1].end for branch in stage}) > 1:
            raise FigureError(f'The branches from "{node}" must meet again at one node.')
        stages.append(stage)
        node = stage[0][-1].end
    if unused or any(node == pipe.start for pipe in pipes):
        raise FigureError('These pipes are not in series and parallel. Use the "network" kind.')
    if any(len(stage) > MOST_BRANCHES for stage in stages):
        raise FigureError(f"There is room for {MOST_BRANCHES} branches side by side.")
    if sum(max(map(len, stage)) for stage in stages) > MOST_IN_SERIES:
        raise FigureError(f"There is room for {MOST_IN_SERIES} pipes end to end.")
    return tuple(stages)


def _take_from(node: str, unused: list[Pipe]) -> list[Pipe]:
    leaving = [pipe for pipe in unused if pipe.start == node]
    unused[:] = [pipe for pipe in unused if pipe.start != node]
    return leaving


def _follow(first: Pipe, unused: list[Pipe], arrivals: Counter[str]) -> Branch:
    branch = [first]
    while arrivals[branch[-1].end] == 1 and (onward := _take_from(branch[-1].end, unused)):
        if len(onward) > 1:
            raise FigureError(f'A branch cannot divide again, as it does at "{branch[-1].end}".')
        branch += onward
    return tuple(branch)
