from django.urls import path

from .lti.views import choosing, entering, launching, password

urlpatterns = [
    path("login/", launching.begin_launch, name="lti-login"),
    path("launch/", launching.take_launch, name="lti-launch"),
    path("keys/", launching.show_keys, name="lti-keys"),
    path("enter/<slug:ticket>/", entering.enter, name="lti-enter"),
    path("choose/<slug:nonce>/", choosing.choose_work, name="lti-choose"),
    path("chosen/", choosing.collect_choice, name="lti-chosen"),
    path("password/", password.choose_password, name="lti-password"),
]
