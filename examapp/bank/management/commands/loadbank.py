from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from ....engine import TemplateError
from ...loading import load_shipped_bank
from ...shipped import find_files


class Command(BaseCommand):
    help = "Publish the shipped templates that are new or changed. `serve` does this itself."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--quick", action="store_true", help="as `serve` does: compile them only if few"
        )

    def handle(self, *args: Any, quick: bool, **options: Any) -> None:
        try:
            versions = load_shipped_bank(compile_all=not quick)
        except TemplateError as error:
            raise CommandError(error) from None
        if versions:
            self.stdout.write(f"Loaded {len(versions)} of {len(find_files())} shipped templates.")
