import os
import socket
import sys
from argparse import ArgumentParser
from ipaddress import ip_address
from typing import Any

from django.conf import settings
from django.core.checks import Tags
from django.core.management import BaseCommand, CommandError
from django.db import OperationalError, connection

from ....accounts.links import make_setup_link
from ...addresses import claim_address, write_published_url, write_site_url
from ...collecting import collect_static_files
from ...forking import run_beside
from ...shared_key import settle_secret_key
from ...supervising import keep_worker_running
from ...upgrading import upgrade_database
from ...web_workers import load_for_workers, run_web_workers

WORKERS = 1 if sys.platform == "win32" else 2


class Command(BaseCommand):
    help = "Set up or upgrade the database, load the bank, and serve the site."
    # Django's other checks are of the code, so the tests run them and a start need not.
    requires_system_checks = [Tags.staticfiles]

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves your network")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=WORKERS, help="one for each core")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        address = claim_address(host, port)
        if not 0 < workers <= 64:
            raise CommandError("--workers must be from 1 to 64.")
        if not os.access(settings.DATA_DIR, os.W_OK) or not settings.DATA_DIR.is_dir():
            raise CommandError(f"Cannot write to {settings.DATA_DIR}. Set EXAMAPP_DATA_DIR.")
        self.stdout.write(f"Keeping data in {settings.DATA_DIR}")
        try:
            connection.ensure_connection()
        except OperationalError as error:
            raise CommandError(f"Cannot open the database: {error}") from None
        _settle_hosts(address)
        with run_beside(lambda: upgrade_database(self.stdout)):
            collect_static_files()
            load_for_workers()
        settle_secret_key()
        site = _find_site(address, port)
        if setup := make_setup_link():
            self.stdout.write(f"To make the administrator, open this link once: {site}{setup}")
        self.stdout.write(f"Boardwork is at {site}/ (Ctrl+C stops it)")
        self.stdout.flush()
        connection.close()
        with keep_worker_running(f"{socket.gethostname()} port {port}"):
            run_web_workers(address, port, workers)


def _find_site(address: str, port: int) -> str:
    """A container's own address is of no use to anyone outside it."""
    if settings.SITE_URL:
        return str(settings.SITE_URL)
    published = settings.PUBLISHED_AT
    return write_published_url(published) if published else write_site_url(address, port)


def _settle_hosts(address: str) -> None:
    """Workers that are forked see the settings, and those that are spawned see the variables."""
    named = settings.SITE_URL or os.environ.get("EXAMAPP_ALLOWED_HOSTS")
    if not named and not ip_address(address).is_loopback:
        # A classroom reaches this machine by whatever address it happens to have.
        os.environ["EXAMAPP_ALLOWED_HOSTS"] = "*"
        settings.ALLOWED_HOSTS.append("*")
