import logging
import os
import signal
import socket
from argparse import SUPPRESS, ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError

from ....background.lifetimes import exit_after
from ....background.worker import work
from ....collector import collect_as_usual
from ...shared_key import settle_secret_key

logger = logging.getLogger("examapp.background")


class Command(BaseCommand):
    help = "Run one more background worker. `serve` starts one itself."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        # The name of the server that started it, and whose end it must not outlive.
        parser.add_argument("--beside", help=SUPPRESS)

    def handle(self, *args: Any, beside: str | None, **options: Any) -> None:
        # A task may be stopped anywhere, and the library would take Ctrl+C for its failure.
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        if beside:
            exit_after(lambda: os.read(0, 1))
        logger.info("The background worker is process %d.", os.getpid())
        collect_as_usual()
        try:
            settle_secret_key()
            work(beside or f"{socket.gethostname()} process {os.getpid()}")
        except DatabaseError as error:
            raise CommandError(f"Cannot use the database. Has `serve` set it up? {error}") from None
