"""A platform's service for scores."""

from collections.abc import Sequence
from http import HTTPStatus
from typing import Final

from django.core.cache import cache
from django.utils import timezone
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiException
from pylti1p3.grade import Grade
from pylti1p3.service_connector import ServiceConnector

from ...courses.marks import Mark
from ..models import Platform
from .calls import Caller
from .errors import CallError, OutageError
from .keys import register

SCOPE: Final = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
# A token is dropped this long before it expires.
MARGIN_SECONDS = 60


class Gradebook(ServiceConnector):
    def __init__(self, platform: Platform, caller: Caller) -> None:
        super().__init__(register(platform), caller)
        self._token_key = f"lti-token-{platform.pk}"

    def put_mark(self, column_url: str, subject: str, mark: Mark) -> None:
        service = AssignmentsGradesService(self, {"scope": [SCOPE], "lineitem": column_url})
        try:
            service.put_grade(_write_grade(subject, mark))
        except CallError as error:
            if error.status == HTTPStatus.UNAUTHORIZED:
                cache.delete(self._token_key)
            raise
        except ValueError:  # Such as a page that says the site is down for maintenance.
            raise CallError("The LMS answered with something other than JSON.") from None

    def get_access_token(self, scopes: Sequence[str]) -> str:
        try:
            return str(super().get_access_token(scopes))
        except CallError as error:
            raise OutageError(f"The LMS gave no access token. {error}") from None
        except (LtiException, ValueError, KeyError, TypeError):
            raise OutageError("The LMS's answer held no access token.") from None

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token: str | None = cache.get(self._token_key)
        return token

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        cache.set(self._token_key, access_token, max(float(expires_in) - MARGIN_SECONDS, 0))


def _write_grade(subject: str, mark: Mark) -> Grade:
    """An LMS takes only a score that is newer than its last, so each try has a new timestamp."""
    grade = Grade().set_user_id(subject).set_score_given(mark.score).set_score_maximum(mark.out_of)
    grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
    grade.set_timestamp(timezone.now().isoformat(timespec="milliseconds"))
    grade.set_submitted_at(mark.submitted.isoformat(timespec="milliseconds"))
    late = f" Late: {mark.late} of them came after the due time." if mark.late else ""
    return grade.set_comment(f"{mark.score} of {mark.out_of} right.{late}")
