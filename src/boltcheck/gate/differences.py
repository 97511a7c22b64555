"""Where a recorded result and a fresh one differ, both as plain data."""

import math
from collections.abc import Iterator
from typing import Any

from boltcheck.problems import quoted

_ABSENT = object()


def findings(data: dict[str, Any]) -> dict[str, Any]:
    """The verdict, and the status and utilization of each check."""
    checks = [{key: check.get(key) for key in ("id", "load", "status", "utilization")} for check in data["checks"]]
    return {
        "verdict": data["verdict"],
        "checks": {_label(check, 0): check for check in checks if check["status"] != "not_applicable"},
    }


def _label(item: Any, at: int) -> str:
    if isinstance(item, dict) and (name := item.get("id") or item.get("name") or item.get("field")):
        return f"{name} [{item['load']}]" if item.get("load") else str(name)
    return str(at + 1)


def differences(recorded: Any, fresh: Any, path: str) -> Iterator[str]:
    """Each place where a recorded result and a fresh one disagree, in words."""
    if isinstance(recorded, dict) and isinstance(fresh, dict):
        for key in {**recorded, **fresh}:
            yield from differences(recorded.get(key, _ABSENT), fresh.get(key, _ABSENT), f"{path} {key}")
    elif isinstance(recorded, list) and isinstance(fresh, list) and len(recorded) == len(fresh):
        for at, pair in enumerate(zip(recorded, fresh, strict=True)):
            yield from differences(*pair, f"{path} {_label(pair[1], at)}")
    elif _is_number(recorded) and _is_number(fresh):
        # Another machine may round the last bit otherwise, and a chart's points have six figures.
        if not math.isclose(recorded, fresh, rel_tol=2e-5 if path.startswith(" figures") else 1e-9, abs_tol=1e-300):
            yield f"{path.strip()}: recorded {recorded:.10g}, run again {fresh:.10g}"
    elif type(recorded) is not type(fresh) or recorded != fresh:  # in Python, 1 equals True
        yield f"{path.strip()}: recorded {_brief(recorded)}, run again {_brief(fresh)}"


def _is_number(value: Any) -> bool:
    return type(value) is float or (type(value) is int and abs(value) < 1e300)


def _brief(value: Any) -> str:
    if value is _ABSENT:
        return "nothing"
    if isinstance(value, dict) and "status" in value:
        return quoted(value["status"])
    return f"{len(value)} entries" if isinstance(value, list) else quoted(value, 80)
