from typing import Any

from axes.apps import AppConfig as AxesConfig
from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in
from django.db.models.signals import post_migrate
from django.http import HttpRequest


class AccountsConfig(AppConfig):
    name = "examapp.accounts"
    default = True

    def ready(self) -> None:
        from .instructors import set_up_group
        from .students import adopt_guest

        def adopt(request: HttpRequest, user: Any, **_: Any) -> None:
            adopt_guest(request, user)

        user_logged_in.connect(adopt, weak=False, dispatch_uid="adopt_guest")
        post_migrate.connect(set_up_group, sender=self)


class LockoutsConfig(AxesConfig):
    verbose_name = "Sign-in lockouts"
