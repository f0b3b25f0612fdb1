from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "examapp.courses"

    def ready(self) -> None:
        from . import counting, ownership  # noqa: F401 (connects their receivers)
