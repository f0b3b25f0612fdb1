"""What is asked of every request, and set on every response."""

from collections.abc import Callable

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from .bodies import Refusal, find_limit
from .katex import find_source
from .requests import REFUSAL, is_longer_than

View = Callable[[HttpRequest], HttpResponse]

POLICY = "Content-Security-Policy"


def set_content_policy(get_response: View) -> View:
    def respond(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault(POLICY, write_policy())
        return response

    return respond


def allow_own_frame(response: HttpResponse) -> HttpResponse:
    response[POLICY], response["X-Frame-Options"] = write_policy("'self'"), "SAMEORIGIN"
    return response


def allow_any_frame(response: HttpResponse, posts_to: str = "") -> HttpResponse:
    """Only for a page that can do nothing in a user's name. Its form may go to another origin."""
    response[POLICY] = write_policy("*", f"'self' {posts_to}".strip())
    response.xframe_options_exempt = True
    return response


def limit_requests(get_response: View) -> View:
    """Django's own limit leaves uploads out, and it would run half a form as if it were whole."""

    def respond(request: HttpRequest) -> HttpResponse:
        limit, refusal = find_limit(request.path), request.META.get(REFUSAL)
        if is_longer_than(limit, request.META.get("CONTENT_LENGTH", "")):
            refusal = Refusal.TOO_LARGE
        if refusal:
            context = {"refusal": refusal.name, "kilobytes": limit // 1000}
            return render(request, "refused.html", context, status=refusal)
        if request.path.startswith("/admin/") and "%00" in request.get_full_path():
            raise BadRequest  # Its filters would pass the NUL to PostgreSQL.
        return get_response(request)

    return respond


def write_policy(ancestors: str = "'none'", forms: str = "'self'") -> str:
    sources = f"'self' {find_source().policy}".strip()
    return (
        f"default-src 'self'; script-src {sources}; style-src {sources}; font-src {sources}; "
        f"object-src 'none'; base-uri 'none'; form-action {forms}; frame-ancestors {ancestors}"
    )
