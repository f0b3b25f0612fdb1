"""Which of an LMS's addresses may be used."""

import re
from urllib.parse import unquote, urlsplit

from django.core.exceptions import ValidationError

LOOPBACK = r"localhost|127(\.\d{1,3}){3}|\[::1\]"
# Strict, since an origin goes into a header, and no two parsers should read it differently.
_ADDRESS = re.compile(
    rf"(https://[a-z0-9.-]+|https?://({LOOPBACK}))(:\d{{1,5}})?([/?][!-\[\]-~]*)?", re.I | re.A
)


def is_sound(address: str) -> bool:
    return bool(_ADDRESS.fullmatch(address))


def validate_address(address: str) -> None:
    if not is_sound(address):
        raise ValidationError(
            "Give a whole address that starts with https://. Plain http:// is only for localhost."
        )


def find_origin(address: str) -> str:
    parts = urlsplit(address)
    return f"{parts.scheme}://{parts.netloc}".lower()


def is_beneath(address: str, folder: str) -> bool:
    path = unquote(urlsplit(address).path)
    return ".." not in path and path.startswith(unquote(urlsplit(folder).path).rstrip("/") + "/")
