from django.urls import path

from . import views

urlpatterns = [
    path("<int:key>/", views.show_homework, name="homework"),
]
