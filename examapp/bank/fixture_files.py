"""Reading a shipped YAML file."""

from pathlib import Path
from typing import Any

import yaml

# The same meanings as `safe_load`, and ten times as fast where PyYAML has its C parser.
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_fixture(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), _LOADER)
