"""Where browsers get KaTeX."""

from urllib.parse import urlsplit

from django.conf import settings

from ..frozen import Frozen

# The browser tests serve the release named in package.json against these hashes.
CDN = "https://cdn.jsdelivr.net/npm/katex@0.19.1/dist/"
SCRIPT_HASH = "sha384-a1WQdjRj162i159OYq041X6I4K8NenkrI09LlPmiHg0YOb7CR+wJOraXwK9abpnE"
STYLE_HASH = "sha384-WwGtaC6ywCHxA5cstpj/3+xIZvTez8dq2IcBQaXRkenHZ7FVVq1ZROtURwfbtTlG"


class Source(Frozen):
    folder: str
    script_hash: str = ""
    style_hash: str = ""

    @property
    def policy(self) -> str:
        """The folder as a content security policy names it. One on this site needs no entry."""
        return self.folder if urlsplit(self.folder).netloc else ""


def find_source() -> Source:
    """A site's own copy may be any release, so it is not held to the hashes."""
    if settings.KATEX_URL:
        return Source(settings.KATEX_URL.rstrip("/") + "/")
    return Source(CDN, SCRIPT_HASH, STYLE_HASH)
