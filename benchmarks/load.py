"""Exam day on both databases, with Locust over loopback. docs/speed.md gives the method."""

import json
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import psutil

from tests.postgres import run_postgres
from tests.server import Server

from . import SETTINGS, judge

STUDENTS = 1000
ARRIVAL_SECONDS, EXAM_SECONDS = 110, 180
DRAWERS = 2
RACERS, RACE_SECONDS = 32, 45


def run_locust(
    server: Server, user: str, users: int, rate: float, seconds: int, pause: int = 0
) -> Any:
    record = server.log.with_name(f"{user}.json")
    command = [
        sys.executable,
        "-m",
        "locust",
        "-f",
        str(Path(__file__).with_name("candidates.py")),
        user,
    ]
    command += ["--headless", "--only-summary", "--loglevel=ERROR", f"--host={server.url}"]
    command += [f"--users={users}", f"--spawn-rate={rate}", f"--run-time={seconds}"]
    variables = os.environ | {"RECORD": str(record), "PAUSE": str(pause)}
    done = subprocess.run(command, env=variables, capture_output=True, text=True)
    if os.environ.get("VERBOSE") or not record.exists():
        print(done.stdout, done.stderr)
    return json.loads(record.read_text())


def draw_papers(server: Server) -> bool:
    begun = time.monotonic()
    with ThreadPoolExecutor(DRAWERS) as pool:
        printed = "".join(pool.map(server.manage, ["drawpapers"] * DRAWERS))
    drawn = sum(map(int, re.findall(r"(\d+) drawn", printed)))
    figure = f"{drawn} in {time.monotonic() - begun:.0f} s"
    return judge("Papers drawn ahead", figure, drawn == STUDENTS)


def measure_start(server: Server) -> bool:
    seconds = []
    for _ in range(3):
        server.kill()
        begun = time.monotonic()
        server.start()
        server.get("/")
        seconds.append(time.monotonic() - begun)
    return judge("Ready, with the whole bank", f"{median(seconds):.1f} s", median(seconds) <= 3)


def measure_saves(server: Server) -> bool:
    record = run_locust(server, "Racer", RACERS, RACERS, RACE_SECONDS)
    steady = sorted((int(second), count) for second, count in record["seconds"].items())[4:-1]
    saves, bare = (median(n for second, n in steady if second % 2 == odd) for odd in (0, 1))
    figure = f"{saves:.0f} and {bare:.0f} a second, {saves / bare:.0%}"
    return judge("Saves, and the bare view", figure, saves >= 0.7 * bare and not record["errors"])


def measure_exam(server: Server, pause: int) -> list[bool]:
    server.manage("hall", "--close-in", EXAM_SECONDS)
    begun = time.time()
    record = run_locust(
        server, "Candidate", STUDENTS, STUDENTS / ARRIVAL_SECONDS, EXAM_SECONDS + 180, pause
    )
    stored, acknowledged = json.loads(server.manage("hall")), record["acknowledged"]
    lost = sum(stored.get(key) != answer for key, answer in acknowledged.items())
    started, last = len(record["started"]), max(record["started"]) - begun
    workers = psutil.Process(server.process.pid).children()
    megabytes = max(each.memory_info().rss for each in workers) / 1e6
    save = record["save"]
    return [
        judge(
            "Signed in and started",
            f"{started} in {last:.0f} s",
            started == STUDENTS and last <= 120,
        ),
        judge(
            f"Saves, one each {pause} s: p95",
            f"{save['p95']} ms, of {save['count']}",
            save["p95"] < 200,
        ),
        judge("Errors", "; ".join(record["errors"]) or "0", not record["errors"]),
        judge("Acknowledged answers lost", f"{lost} of {len(acknowledged)}", not lost),
        judge(
            "Results seen: p95",
            f"{record['result']['p95']} ms, of {record['finished']}",
            record["finished"] == STUDENTS,
        ),
        judge("Largest worker", f"{megabytes:.0f} MB", megabytes < 250),
    ]


def measure(name: str, pause: int, url: str = "") -> list[bool]:
    print(name, flush=True)
    with (
        TemporaryDirectory() as folder,
        Server(Path(folder), DJANGO_SETTINGS_MODULE=SETTINGS, DATABASE_URL=url) as server,
    ):
        print(server.manage("hall", "--students", STUDENTS), end="")
        return [
            draw_papers(server),
            measure_start(server),
            measure_saves(server),
            *measure_exam(server, pause),
        ]


def main() -> None:
    wanted, met = sys.argv[1:] or ["sqlite", "postgres"], []
    if "sqlite" in wanted:
        met += measure("SQLite", 5)
    if "postgres" in wanted:
        with run_postgres() as url:
            met += measure("PostgreSQL", 10, url)
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
