"""Where the shipped rule packs and templates are: inside a wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "rules").is_dir() else _PACKAGE.parent.parent

RULES = _ROOT / "rules"
TEMPLATES = _ROOT / "templates"
