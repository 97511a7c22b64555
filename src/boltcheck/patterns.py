"""Regular expressions that are compiled when they are first used, since most runs need few of them."""

import re
from typing import Any, cast


class _Pattern:
    def __init__(self, text: str, flags: int) -> None:
        self._text, self._flags = text, flags

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        member = getattr(re.compile(self._text, self._flags), name)
        setattr(self, name, member)
        return member


def lazy_pattern(text: str, flags: int = 0) -> re.Pattern[str]:
    """Stands in for `re.compile` at the top of a module."""
    return cast(re.Pattern[str], _Pattern(text, flags))
