"""The one-time codes on a class's slips.

No code is stored. Each is worked out from its invitation's salt and the site's secret key, so a
slip can be printed again, while the table alone gives none away.
"""

import re
import secrets
from collections.abc import Iterable
from datetime import datetime, timedelta

from django.utils import timezone
from django.utils.crypto import salted_hmac

from ..models import CODE_LETTERS, Invitation

LENGTH = 10
LIFE = timedelta(days=30)
BATCH = 25


def give_code(invitation: Invitation, now: datetime) -> None:
    invitation.salt, invitation.expires = secrets.token_hex(16), now + LIFE
    invitation.key = _hash(_derive(invitation.salt))


def renew_codes(invitations: Iterable[Invitation]) -> datetime:
    """Their old slips stop working. Returns when the new ones expire."""
    now, renewed = timezone.now(), list(invitations)
    for invitation in renewed:
        give_code(invitation, now)
    # Each batch is a transaction of its own, so that an exam's saves can come between them.
    for start in range(0, len(renewed), BATCH):
        Invitation.objects.bulk_update(renewed[start : start + BATCH], ["salt", "key", "expires"])
    return now + LIFE


def write_code(invitation: Invitation) -> str:
    """As it is printed. It is blank once it has expired, or if the secret key has changed."""
    code = _derive(invitation.salt)
    if invitation.expires <= timezone.now() or _hash(code) != invitation.key:
        return ""
    return f"{code[: LENGTH // 2]}-{code[LENGTH // 2 :]}"


def tidy_code(typed: str) -> str:
    return re.sub(r"[\W_]", "", typed).upper()


def find_invitation(typed: str) -> Invitation | None:
    """It may have expired."""
    return Invitation.objects.select_related("in_class").filter(key=_hash(tidy_code(typed))).first()


def _derive(salt: str) -> str:
    digest = salted_hmac("examapp.slip.code", salt, algorithm="sha256").digest()
    number, base = int.from_bytes(digest), len(CODE_LETTERS)
    return "".join(CODE_LETTERS[number // base**place % base] for place in range(LENGTH))


def _hash(code: str) -> str:
    """With the secret key, since a code is short enough to be found from a plain hash."""
    return salted_hmac("examapp.slip.key", code, algorithm="sha256").hexdigest()
