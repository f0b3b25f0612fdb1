"""What each of an exam day's requests costs, as a multiple of the bare view."""

from collections import defaultdict
from collections.abc import Callable
from statistics import median
from time import perf_counter
from typing import Any

from tests.server import Server

from . import EXAM, ITEMS, judge
from .phone import Phone
from .processes import pause_background_worker

ROUNDS = 41
RESULTS = {"A result": "", "Every answer, with its marking": "?show=all"}


class Stopwatch:
    """The bare view is timed just before each request, so a slow spell falls on both."""

    def __init__(self, server: Server) -> None:
        self._phone = Phone(server)
        self._phone.request("/accounts/sign-in/")
        self._phone.sign_in(f"s{ROUNDS}")
        self._bare = self._phone.start(EXAM).replace("/exams/sittings/", "/bare/")
        self.times: dict[str, list[tuple[float, float]]] = defaultdict(list)

    def time(self, name: str, request: Callable[..., Any], *arguments: object) -> Any:
        begun = perf_counter()
        self._phone.sync(self._bare)
        middle = perf_counter()
        result = request(*arguments)
        self.times[name].append((perf_counter() - middle, middle - begun))
        return result


def measure_costs(server: Server) -> list[bool]:
    """With the worker paused, so that no paper is marked until a page needs it to be."""
    server.manage("hall", "--close-in", 3600)
    with pause_background_worker(server):
        watch, sittings = Stopwatch(server), {}
        for number in range(ROUNDS):
            phone = Phone(server)
            phone.request("/accounts/sign-in/")
            watch.time("A sign-in", phone.sign_in, f"s{number}")
            sitting = sittings[phone] = watch.time(
                "A start, rendering its paper", phone.start, EXAM
            )
            phone.save(sitting, {item: str(item % 2) for item in range(1, ITEMS + 1)})
            watch.time("A save", phone.save, sitting, {1: "0"})
        server.manage("hall", "--end")
        for phone, sitting in sittings.items():
            for name, query in RESULTS.items():
                assert " of 50, " in watch.time(name, phone.request, f"{sitting}result/{query}")
    return [judge(name, _describe(pairs), met=True) for name, pairs in watch.times.items()]


def _describe(pairs: list[tuple[float, float]]) -> str:
    multiple = median(own / bare for own, bare in pairs)
    return f"{multiple:.1f} bare views, {1000 * median(own for own, _ in pairs):.1f} ms"
