from django.contrib import admin
from django.urls import include, path

from .lms.admin.export import export_templates
from .web.views import check_health

urlpatterns = [
    path("exams/", include("examapp.exams.urls")),
    path("homework/", include("examapp.courses.urls")),
    path("lti/", include("examapp.lms.urls")),
    path("accounts/", include("examapp.accounts.urls")),
    path("", include("examapp.practice.urls")),
    path("", include("examapp.offline.urls")),
    # Under the templates' own route, so that it waits in the lane for authoring.
    path(
        "admin/bank/template/moodle/",
        admin.site.admin_view(export_templates),
        name="export_to_moodle",
    ),
    path("admin/", admin.site.urls),
    path("healthz", check_health),
]
