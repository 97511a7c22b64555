"""Where a recorded result and a fresh one differ, both as plain data."""

import math
from collections.abc import Iterator
from typing import Any

from boltcheck.problems import quoted


def findings(data: dict[str, Any]) -> dict[str, Any]:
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
    if isinstance(recorded, dict) and isinstance(fresh, dict):
        for key in {**recorded, **fresh}:
            yield from differences(recorded.get(key, "absent"), fresh.get(key, "absent"), f"{path} {key}")
    elif isinstance(recorded, list) and isinstance(fresh, list) and len(recorded) == len(fresh):
        for at, pair in enumerate(zip(recorded, fresh, strict=True)):
            yield from differences(*pair, f"{path} {_label(pair[1], at)}")
    elif type(recorded) in (int, float) and type(fresh) in (int, float):
        # Another machine may round the last bit otherwise, and a chart's points have six figures.
        if not math.isclose(recorded, fresh, rel_tol=2e-5 if path.startswith(" figures") else 1e-9, abs_tol=1e-300):
            yield f"{path.strip()}: recorded {recorded:.10g}, run again {fresh:.10g}"
    elif recorded != fresh:
        yield f"{path.strip()}: recorded {_brief(recorded)}, run again {_brief(fresh)}"


def _brief(value: Any) -> str:
    return f"{len(value)} entries" if isinstance(value, list) else quoted(value, 80)
