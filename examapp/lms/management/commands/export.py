from argparse import ArgumentParser
from tempfile import TemporaryFile
from typing import IO, Any

from django.core.management import BaseCommand, CommandError

from ...moodle.exporting import MOST_VARIANTS, USUAL_VARIANTS, ExportError, write_quiz
from ...moodle.sources import find_sources, name_topics


class Command(BaseCommand):
    help = "Write templates as Moodle XML to standard output."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "slugs", nargs="+", metavar="SLUG", help="a template's slug, or a template file"
        )
        parser.add_argument("--to", choices=["moodle"], default="moodle", help="the format")
        parser.add_argument(
            "--variants",
            type=int,
            default=USUAL_VARIANTS,
            metavar="N",
            help=f"questions for each template, up to {MOST_VARIANTS} (default: %(default)s)",
        )
        parser.add_argument("--seed", type=int, help="the same seed gives the same file")

    def handle(self, *args: Any, **options: Any) -> None:
        wanted = options["variants"]
        if not 1 <= wanted <= MOST_VARIANTS:
            raise CommandError(f"--variants is from 1 to {MOST_VARIANTS}, not {wanted}.")
        # Nothing is sent until all is written, so a failure leaves no half of a file.
        with TemporaryFile() as file:
            try:
                sources, topics = find_sources(options["slugs"]), name_topics(options["slugs"])
                file.writelines(
                    write_quiz(sources, wanted, options["seed"], self.stderr.write, topics)
                )
            except ExportError as error:
                raise CommandError(error) from None
            file.seek(0)
            self._send(file)

    def _send(self, file: IO[bytes]) -> None:
        """As bytes where the stream takes them, since its own encoding may not be UTF-8."""
        if buffer := getattr(self.stdout, "buffer", None):
            buffer.writelines(file)
        else:
            self.stdout.write(file.read().decode())
