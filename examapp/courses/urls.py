from django.urls import path

from . import views

urlpatterns = [
    path("", views.list_homework, name="homework-list"),
    path("<int:key>/", views.show_homework, name="homework"),
    path("<int:key>/next/", views.continue_homework, name="homework-next"),
]
