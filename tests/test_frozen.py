import pickle
from dataclasses import asdict, field, replace

import pytest

from examapp.frozen import Frozen, Keyworded


class Pipe(Frozen):
    length: float
    name: str = field(default="", compare=False)


class Rod(Frozen):
    length: float


class Label(Keyworded):
    text: str = ""


class Arrow(Label):
    angle: float
    size: float = 36


def test_equal_fields_make_equal_values_only_within_a_class():
    assert {Pipe(2, "a"), Pipe(2, "b"), Pipe(3)} == {Pipe(2), Pipe(3)}
    assert Pipe(2) != Rod(2)
    assert Arrow(angle=5) == Arrow(angle=5, size=36) != Arrow(angle=6)


@pytest.mark.parametrize("value", [Pipe(2, "a"), Arrow(angle=5, text="P")])
def test_a_value_survives_the_trip_to_a_sandbox(value):
    assert vars(pickle.loads(pickle.dumps(value))) == vars(value)


def test_the_helpers_for_dataclasses_work():
    arrow = Arrow(angle=5)
    assert asdict(replace(arrow, text="P")) == {"text": "P", "angle": 5, "size": 36}
    assert repr(arrow) == "Arrow(text='', angle=5, size=36)"
