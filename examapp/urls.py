from django.contrib import admin
from django.urls import include, path

from .web.views import check_health

urlpatterns = [
    path("exams/", include("examapp.exams.urls")),
    path("homework/", include("examapp.courses.urls")),
    path("accounts/", include("examapp.accounts.urls")),
    path("", include("examapp.practice.urls")),
    path("", include("examapp.offline.urls")),
    path("admin/", admin.site.urls),
    path("healthz", check_health),
]
