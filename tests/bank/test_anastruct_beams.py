"""The bank's beams and frames, and the figures' own solver, against anaStruct."""

from itertools import pairwise
from math import dist
from pathlib import Path
from random import Random

import numpy as np
import pytest

from examapp.bank.fixture_files import read_fixture
from examapp.figures.coordinates import Position
from examapp.figures.kinds.beam import analysis as beam_analysis
from examapp.figures.kinds.beam import elements as beam
from examapp.figures.kinds.beam import layout as beam_layout
from examapp.figures.kinds.frame import analysis as frame_analysis
from examapp.figures.kinds.frame import elements as frame
from examapp.figures.kinds.frame import layout as frame_layout
from tests.support import shipped

from . import beam_models, moving_load_models
from .structures import Beam, Frame

pytestmark = pytest.mark.sweep

BANK = Path(__file__).parents[2] / "fixtures" / "bank" / "analysis"
TOPICS = {"analysis/beams", "analysis/indeterminate", "analysis/moving-loads"}
MODELS = beam_models.MODELS | moving_load_models.MODELS
# anaStruct has no twist. This one's cases come from its strain energy.
OUT_OF_PLANE = {"bow-girder"}
SEEDS = range(3)
AGREEMENT = 0.001
BASE_UNITS = {"mm": "m", "mm^4": "m^4", "GPa": "kPa", "%": ""}
KN = 1000


class Values:
    """A variant's symbols, in kN and metres."""

    def __init__(self, variant):
        self._variant = variant

    def __getattr__(self, name):
        unit = self._variant.unit_of(name)
        return self._variant.value(name, BASE_UNITS.get(unit, unit))


@pytest.mark.parametrize("slug", MODELS)
def test_keys_agree_with_anastruct(slug):
    for variant in map(shipped(slug).draw, SEEDS):
        values = Values(variant)
        expected = MODELS[slug](values)
        assert set(variant.answers) <= expected.keys()
        found = {name: getattr(values, name) for name in expected}
        assert found == pytest.approx(expected, rel=AGREEMENT)


def test_every_beam_and_frame_is_compared():
    templates = [read_fixture(path) for path in BANK.glob("*.yaml")]
    wanted = {each["slug"] for each in templates if each["topic"] in TOPICS}
    assert wanted == MODELS.keys() | OUT_OF_PLANE


def assert_alike(stations, places, expected):
    """At a jump, a station has the value on one side or the other."""
    margin = AGREEMENT * max(abs(expected).max(), 1)
    for at, value, _ in stations:
        sides = np.interp([at - 1e-6, at + 1e-6], places, expected)
        assert abs(sides - value).min() <= margin
    values = [station.value for station in stations]
    assert [min(values), max(values)] == pytest.approx([expected.min(), expected.max()], abs=margin)


@pytest.mark.parametrize("seed", range(16))
def test_a_random_beam_is_solved_as_anastruct_does(seed):
    random = Random(seed)
    B, H, C, tip = np.cumsum([random.randint(6, 20) / 4 for _ in range(4)]).tolist()
    supports = {0: random.choice(["pin", "fixed"]), B: "roller", C: "roller"}
    hinges = [H] * (seed % 2)
    places = [n / 4 + 0.125 for n in random.sample(range(int(4 * tip)), 7)]
    forces = [(at, random.uniform(-20, 60)) for at in places[:2]]
    couples = [(places[2], random.uniform(-40, 40))]
    loads = [
        (*sorted(ends), random.uniform(0, 30), random.uniform(0, 30))
        for ends in (places[3:5], places[5:])
    ]
    elements = [
        beam.Beam(length=tip),
        *[beam.Support(at=at, kind=kind) for at, kind in supports.items()],
        *[beam.Hinge(at=at) for at in hinges],
        *[beam.Force(at=at, value=KN * size) for at, size in forces],
        *[beam.Couple(at=at, value=KN * size) for at, size in couples],
        *[beam.Load(start=a, end=b, value=KN * w, end_value=KN * z) for a, b, w, z in loads],
    ]
    layout = beam_layout.Layout(elements)
    ours, theirs = (
        beam_analysis.Analysis(layout),
        Beam(tip, supports, forces, loads, couples, hinges),
    )
    reactions = [ours.find_reaction(support.at).y / KN for support in layout.supports]
    assert reactions == pytest.approx(list(map(theirs.R, supports)), rel=AGREEMENT)
    assert_alike(ours.plot("shear"), theirs.x, theirs.V)
    assert_alike(ours.plot("moment"), theirs.x, theirs.M)


@pytest.mark.parametrize("seed", range(12))
def test_a_random_gable_frame_is_solved_as_anastruct_does(seed):
    random = Random(seed)
    corners = [(0, 0), (0, 4), (4, 6), (9, 4), (9, 0)]
    points = [(x + random.randint(-4, 4) / 4, y + random.randint(-2, 2) / 4) for x, y in corners]
    # anaStruct gives a hinged element 4EI/L in place of 3EI/L. In a short one, that does no harm.
    x, y = ridge = points[2]
    points[2:3] = [(x - 1 / 16, y), ridge, (x + 1 / 16, y)]
    name = dict(zip(points, "ABCDEFG", strict=True))
    members = [(*ends, random.uniform(0.5, 3)) for ends in pairwise(points)]
    supports = {points[0]: "fixed", points[6]: ("pin", "roller", "fixed")[seed % 3]}
    hinges = [ridge] * (seed % 2)
    force, angle, couple = random.uniform(5, 50), random.uniform(0, 360), random.uniform(-30, 30)
    loads = {ends: (random.uniform(0, 20), random.uniform(0, 20)) for ends in pairwise(points[:6])}
    elements = [
        *[frame.Node(name=name[point], at=Position(*point)) for point in points],
        *[frame.Member(start=name[a], end=name[b], stiffness=EI) for a, b, EI in members],
        *[frame.Support(at=name[point], kind=kind) for point, kind in supports.items()],
        *[frame.Hinge(at=name[point]) for point in hinges],
        *[
            frame.Load(start=name[a], end=name[b], value=KN * first, end_value=KN * last)
            for (a, b), (first, last) in loads.items()
        ],
        frame.Force(at="B", value=KN * force, angle=angle),
        frame.Couple(at="F", value=KN * couple),
    ]
    ours = frame_analysis.Analysis(frame_layout.Layout(elements))
    forces, couples = {points[1]: (force, angle)}, {points[5]: couple}
    theirs = Frame(members, supports, forces, loads, couples, hinges)
    for point in supports:
        reaction = [part / KN for part in ours.find_reaction(name[point])]
        assert reaction == pytest.approx(theirs.reaction(point), rel=AGREEMENT, abs=0.005)
    for effect, find in (("shear", theirs.shears), ("moment", theirs.moments)):
        for stations, ends in zip(ours.plot(effect), pairwise(points), strict=True):
            expected = find(*ends)
            assert_alike(stations, np.linspace(0, dist(*ends), len(expected)), expected)
