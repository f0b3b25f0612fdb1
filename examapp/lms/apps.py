from django.apps import AppConfig


class LmsConfig(AppConfig):
    name = "examapp.lms"
    verbose_name = "Learning management systems"

    def ready(self) -> None:
        # These connect their receivers.
        from . import tasks  # noqa: F401
        from .lti import identities  # noqa: F401
