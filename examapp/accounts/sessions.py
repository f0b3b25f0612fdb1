from django.contrib.sessions.backends import db
from django.contrib.sessions.backends.base import VALID_KEY_CHARS
from django.utils.crypto import get_random_string


class SessionStore(db.SessionStore):
    def cycle_key(self) -> None:
        """With no stored session there is no key to retire, and a sign-in need not write twice."""
        self.keys()  # Loading it forgets a key that the database does not know.
        if self.session_key:
            super().cycle_key()

    def _get_new_session_key(self) -> str:
        """Django would first ask whether it is taken, but its INSERT finds that out too."""
        return get_random_string(32, VALID_KEY_CHARS)
