"""Small templates for tests, and the shipped ones loaded once."""

import json
from functools import cache
from pathlib import Path

import yaml

from examapp.bank.shipped import find_files
from examapp.engine import Template, load
from examapp.engine.source.outline import read_outline
from examapp.engine.template import read_source

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
PASSWORD = "laminar-flow-9"
FILES = find_files()
SLUGS = list(FILES)
CONCEPTS = [slug for slug, path in FILES.items() if path.parent.name == "concepts"]
CALCULATED = [slug for slug in SLUGS if slug not in CONCEPTS]


def read_cases(pattern):
    paths = sorted(CASES.glob(pattern))
    return [case for path in paths for case in json.loads(path.read_text(encoding="utf-8"))]


@cache
def shipped(slug):
    return load(FILES[slug])


@cache
def outline(slug):
    return read_outline(read_source(FILES[slug]))


def write(givens="", working="y = 1", answer="y", part=None, **fields):
    parts = [{"ask": "Find it.", "answer": answer} | (part or {})]
    usual = {"format": 2, "slug": "test", "title": "Test", "topic": "pipes/series", "parts": parts}
    return yaml.safe_dump(usual | {"givens": givens, "working": working} | fields, sort_keys=False)


def build(*args, **fields):
    return Template(write(*args, **fields))


def with_key(key, unit, **part):
    """A variant whose only part has this answer."""
    return build(f"x [{unit}] = {key}", f"y [{unit}] = x", part=part).draw(0)


# Every draw has V = 2 m/s, Q = 6 m³/s and t = 20 s, so tests can state their answers.
CHANNEL = """
format: 2
slug: channel
title: Flow in a channel
topic: pipes/series
givens: |
  s [m] = 10
  T [s] = 5
  A [m^2] = 3
  W [m^3] = 120
limits: |
  s, T, A > 0
statement: A float covers {{s}} in {{T}} along a channel of section {{A}}, which fills {{W}}.
working: |
  > The float moves with the water.
  V [m/s] = s/T
  > Continuity gives the discharge.
  Q [m^3/s] = A*V
  t [s] = W/Q
parts:
  - ask: What is the discharge?
    answer: Q
  - ask: How long does the filling take?
    answer: t
slips:
  - wrong: Q = V*1 [m^2]
    say: Multiply by the area, $A$ = {{A}}.
"""
