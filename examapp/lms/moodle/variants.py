"""Drawing variants that differ from each other."""

from itertools import count

from ...engine import Template, Variant

# A small pool is taken to be used up after this many repeats in a row, for each variant found.
PATIENCE = 20


def draw_distinct(template: Template, wanted: int, first_seed: int) -> dict[int, Variant]:
    """By their seeds. There are fewer if the template has no more."""
    found: dict[int, Variant] = {}
    seen, last_new = set(), first_seed
    for seed in count(first_seed):
        variant = template.draw(seed)
        if (look := _describe(variant)) not in seen:
            seen.add(look)
            found[seed], last_new = variant, seed
        used_up = not template.compiled.pools or seed - last_new >= PATIENCE * len(found)
        if used_up or len(found) == wanted:
            break
    return found


def _describe(variant: Variant) -> tuple[object, ...]:
    """Other wrong options, or another order of them, make no new problem."""
    return variant.statement, variant.figure(), *((each.ask, each.key) for each in variant.parts)
