from typing import Any

from ..forms import SignUpForm
from ..models import Invitation
from .places import suggest_username

ROSTER_EMAIL_HELP = (
    "This is from your class's roster. Whoever reads its mail can reset your password, "
    "so change it or clear it unless it is yours."
)


class InvitedSignUpForm(SignUpForm):
    def __init__(self, invitation: Invitation, data: Any = None) -> None:
        initial = {name: getattr(invitation, name) for name in ("first_name", "last_name", "email")}
        super().__init__(data, initial=initial | {"username": suggest_username(invitation)})
        # A phone would scroll past what joining means.
        self.fields["username"].widget.attrs.pop("autofocus", None)
        if invitation.email:
            self.fields["email"].help_text = ROSTER_EMAIL_HELP
