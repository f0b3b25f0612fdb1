"""Locust users, who make the requests that a candidate's browser makes."""

import json
import os
import random
import re
import time
from collections import Counter
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

import gevent
from locust import events, task
from locust.exception import StopUser

from benchmarks import EXAM, ITEMS, PASSWORD, TURN_SECONDS
from benchmarks.browser import Browser

# As in static/js/sitting: the last message follows the deadline by up to this long.
LAST_CALL = 3.6
AFTER_TIME, GRACE = 15, 10

numbers = count()
record: dict[str, Any] = {
    "acknowledged": {},
    "started": [],
    "errors": [],
    "scores": {},
    "seconds": Counter(),
}


def write_record(environment: Any, **_: Any) -> None:
    for (name, _method), entry in environment.stats.entries.items():
        record[name] = {
            "count": entry.num_requests,
            "p95": entry.get_response_time_percentile(0.95),
        }
    record["errors"] += [
        f"{e.occurrences} x {e.name}: {e.error}" for e in environment.stats.errors.values()
    ]
    Path(os.environ["RECORD"]).write_text(json.dumps(record))


events.quitting.add_listener(write_record)  # type: ignore[no-untyped-call]


@cache
def list_imports(path: str, content: bytes) -> list[str]:
    return [urljoin(path, name.decode()) for name in re.findall(rb'from "(\..*?)";', content)]


class Student(Browser):
    abstract = True

    def enter(self) -> None:
        self.read("/accounts/sign-in/", "sign-in page")
        name = f"s{next(numbers)}"
        self.submit(f"/accounts/sign-in/?next={EXAM}", "sign in", username=name, password=PASSWORD)
        self.page = self.submit(EXAM, "start").decode()
        self.key = re.findall(r'data-key="(.*?)"', self.page)[0]
        self.url = f"/exams/sittings/{self.key}/"
        self.stamp = 0

    def save(self, url: str, name: str) -> None:
        self.stamp = max(self.stamp + 1, int(time.time() * 1000))
        item, value = random.randint(1, ITEMS), str(random.randrange(2))
        change = {"item": item, "field": "answer", "value": value, "stamp": self.stamp}
        reply = self.send(f"{url}sync/", name, changes=[change], seconds={item: 5})
        if reply["outcomes"] != ["saved"]:
            record["errors"].append(json.dumps(reply))
        else:
            record["acknowledged"][f"{self.key}:{item}"] = [value, self.stamp]


class Candidate(Student):
    @task
    def sit(self) -> None:
        self.enter()
        fetched: set[str] = set()
        for path in re.findall(r'"(/static/[^"]+)"', self.page):
            self.fetch_with_imports(path, fetched)
        deadline = self.send(f"{self.url}sync/", "state", full=True)["deadline"] / 1000
        record["started"].append(time.time())
        pause = float(os.environ["PAUSE"])
        due = time.time() + random.uniform(0, pause)
        while due < deadline:
            gevent.sleep(max(0, due - time.time()))
            self.save(self.url, "save")
            due += pause
        gevent.sleep(max(0, deadline - time.time()) + random.uniform(0.6, LAST_CALL))
        leaving = deadline + GRACE + 1 + random.uniform(0, 60)
        while time.time() < leaving:
            self.send(f"{self.url}sync/", "state", full=True)
            pause = AFTER_TIME * random.uniform(0.5, 1.5)
            gevent.sleep(min(pause, max(0, leaving - time.time())))
        result = self.read(f"{self.url}result/", "result").decode()
        if score := re.search(rf"(\d+) of {ITEMS}, ", result):
            record["scores"][self.key] = int(score[1])
        if len(record["scores"]) == self.environment.runner.target_user_count:
            gevent.spawn(self.environment.runner.quit)
        raise StopUser

    def fetch_with_imports(self, path: str, fetched: set[str]) -> None:
        fetched.add(path)
        for imported in list_imports(path, self.read(path, "static")):
            if imported not in fetched:
                self.fetch_with_imports(imported, fetched)


class Racer(Student):
    """Sends as fast as it can, to the bare view and to the real one by turns."""

    def on_start(self) -> None:
        super().on_start()
        self.enter()

    @task
    def race(self) -> None:
        second = int(time.time())
        bare = second // TURN_SECONDS % 2
        self.save(*((f"/bare/{self.key}/", "bare") if bare else (self.url, "save")))
        record["seconds"][second] += 1
