from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command

from ...guests import remove_stale_guests

DAYS = 180


class Command(BaseCommand):
    help = "Delete guests who have long done nothing, with their work, and expired logins."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--days", type=int, default=DAYS, help=f"default: {DAYS}")

    def handle(self, *args: Any, days: int, **options: Any) -> None:
        if not 1 <= days <= 36500:
            raise CommandError("--days must be from 1 to 36500.")
        count = remove_stale_guests(days)
        call_command("clearsessions")
        self.stdout.write(f"Guests removed: {count}")
