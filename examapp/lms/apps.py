from django.apps import AppConfig


class LmsConfig(AppConfig):
    name = "examapp.lms"
    verbose_name = "Learning management systems"
