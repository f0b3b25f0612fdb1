"""The admin's name, and the order of its menu."""

from typing import Any

from django.apps import apps
from django.contrib import admin
from django.contrib.admin.apps import AdminConfig
from django.http import HttpRequest


class AdminSite(admin.AdminSite):
    site_header = site_title = "Boardwork"
    index_title = "Teaching"

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        """In the order of INSTALLED_APPS, which puts teaching ahead of housekeeping."""
        order = [config.label for config in apps.get_app_configs()]
        listed = super().get_app_list(request, app_label)
        return sorted(listed, key=lambda app: order.index(app["app_label"]))


class AdminSiteConfig(AdminConfig):
    default_site = "examapp.web.admin_site.AdminSite"
