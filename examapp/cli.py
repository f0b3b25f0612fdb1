"""The `examapp` command, which is `manage.py` for an installed copy."""

import io
import os
import sys

from .collector import collect_seldom


def main() -> None:
    collect_seldom()
    from django.core.management import execute_from_command_line

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "examapp.settings")
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A Windows pipe may have no − or ³.
        sys.stdout.reconfigure(errors="replace")
    execute_from_command_line(sys.argv)
