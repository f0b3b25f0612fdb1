from functools import cached_property
from typing import Any

from whitenoise.storage import CompressedManifestStaticFilesStorage as Storage

_IMPORT = r"""(?P<matched>from "(?P<url>\.\.?/[\w/-]+\.js)";)""", 'from "%(url)s";'


class StaticStorage(Storage):  # type: ignore[misc]
    """Hashed names once `serve` has collected the files, and plain names until then."""

    # Our own modules import each other. Django's rule for all scripts trips on htmx's extensions.
    patterns = (*Storage.patterns, ("js/*.js", (_IMPORT,)))
    # One for each link in the longest chain of imports, with room to spare.
    max_post_process_passes = 10

    def stored_name(self, name: str) -> str:
        return str(super().stored_name(name)) if self.hashed_files else name

    def url(self, name: str, force: bool = False) -> str:
        """Each page names several files, and a collected one's address never changes."""
        if force or not self.hashed_files:
            return str(super().url(name, force))
        if name not in self._urls:
            self._urls[name] = super().url(name)
        return self._urls[name]

    @cached_property
    def _urls(self) -> dict[str, str]:
        return {}

    def create_compressor(self, **options: Any) -> Any:
        """Gzip alone, even where Brotli happens to be installed: that would take seconds."""
        return super().create_compressor(**options, use_brotli=False)
