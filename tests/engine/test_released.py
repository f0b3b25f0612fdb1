"""Links and stored attempts must outlive every release.

The files in tests/cases/released record what students were shown. They test no physics, and are
never regenerated: a failure here means that a change has broken someone's link or attempt.
"""

import json

import pytest

from examapp.engine import load
from tests.support import CASES

RELEASED = CASES / "released"
SHOWN = json.loads((RELEASED / "variants.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("slug", SHOWN)
def test_a_seed_gives_what_it_gave_and_a_snapshot_still_opens(slug):
    template = load(RELEASED / f"{slug}.yaml")
    for seed, snapshot in zip((0, 2**62), SHOWN[slug], strict=True):
        drawn, restored = template.draw(seed), template.restore(snapshot)
        assert drawn.snapshot() == snapshot
        assert restored.as_dict() == drawn.as_dict()


def test_a_variants_parts_still_answer_to_their_other_name():
    variant = load(RELEASED / "hw-sizing.yaml").draw(0)
    assert variant.questions is variant.parts
