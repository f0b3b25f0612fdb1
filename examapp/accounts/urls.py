from django.contrib.auth import views as auth
from django.urls import path

from .forms import SignInForm
from .views import classes, joining, own_data, passwords, slips

urlpatterns = [
    path("", own_data.show_account, name="account"),
    path("export/", own_data.export_data, name="export"),
    path("delete/", own_data.delete_account, name="delete-account"),
    path("join/", classes.join_class, name="join"),
    path("slip/", slips.use_slip, name="slip"),
    path("sign-up/", joining.sign_up, name="sign-up"),
    path("setup/<str:token>/", joining.set_up, name="setup"),
    path(
        "sign-in/",
        auth.LoginView.as_view(template_name="accounts/sign_in.html", form_class=SignInForm),
        name="login",
    ),
    path("sign-out/", auth.LogoutView.as_view(), name="logout"),
    path(
        "password/",
        auth.PasswordChangeView.as_view(template_name="accounts/password.html"),
        name="password_change",
    ),
    path(
        "password/changed/",
        auth.PasswordChangeDoneView.as_view(template_name="accounts/password_changed.html"),
        name="password_change_done",
    ),
    path("reset/", passwords.ResetByEmail.as_view(), name="password_reset"),
    path(
        "reset/sent/",
        auth.PasswordResetDoneView.as_view(template_name="accounts/reset_sent.html"),
        name="password_reset_done",
    ),
    path("reset/<uidb64>/<token>/", passwords.ResetByLink.as_view(), name="password_reset_confirm"),
]
