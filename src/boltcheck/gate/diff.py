"""What changed from one revision to the next, regressions first."""

import math
from dataclasses import field

from boltcheck.classes import mutable
from boltcheck.outputs.overview import load_names, subject
from boltcheck.result import Check, Result
from boltcheck.result.model import Scalar
from boltcheck.result.status import STATUSES, VERDICTS
from boltcheck.result.wording import format_utilization, format_value
from boltcheck.units import System

_HEADINGS = (
    "Regressions", "No longer checked", "Higher utilizations", "Improvements", "Lower utilizations",
    "Newly checked", "Changed inputs", "Changed files, rule packs and version",
)  # fmt: skip


@mutable
class Difference:
    """What changed from one result to another, under each heading."""

    old: Result
    new: Result
    sections: dict[str, list[str]] = field(default_factory=lambda: {heading: [] for heading in _HEADINGS})

    @property
    def has_regression(self) -> bool:
        """Whether a check or the verdict became worse."""
        return bool(self.sections["Regressions"]) or VERDICTS.index(self.new.verdict) > VERDICTS.index(self.old.verdict)


def compare_results(old: Result, new: Result, system: System) -> Difference:
    """Compare two results."""
    found = Difference(old, new)
    before, after = ({subject(c): c for c in result.checks if c.status != "not_applicable"} for result in (old, new))
    for name in sorted(
        {**before, **after}, key=lambda name: after[name].severity if name in after else (0, 0.0), reverse=True
    ):
        if heading := _heading(before.get(name), after.get(name)):
            found.sections[heading].append(f"{name}: {_change(before.get(name), after.get(name))}")
    was, now = _inputs(old), _inputs(new)
    for name in {**was, **now}:
        if not _same(was.get(name), now.get(name)):
            shown = (format_value(*side[name], system, 10) if name in side else "not given" for side in (was, now))
            found.sections["Changed inputs"].append(f"{name}: {' → '.join(shown)}")
    files = found.sections["Changed files, rule packs and version"]
    old_files, new_files = (
        {k: v for k, v in result.audit.sha256.items() if k != result.spec.file} for result in (old, new)
    )
    for name in {**old_files, **new_files}:
        if old_files.get(name) != new_files.get(name):
            files.append(
                f"{name}: {'added' if name not in old_files else 'removed' if name not in new_files else 'changed'}"
            )
    if old.audit.version != new.audit.version:
        files.append(f"boltcheck: {old.audit.version} → {new.audit.version}")
    return found


def _heading(old: Check | None, new: Check | None) -> str | None:
    if new is None:
        return "No longer checked"
    if old is None:
        return "Newly checked" if new.status == "pass" else "Regressions"
    if old.status != new.status:
        return "Regressions" if STATUSES.index(new.status) > STATUSES.index(old.status) else "Improvements"
    if (
        old.utilization is None
        or new.utilization is None
        or math.isclose(old.utilization, new.utilization, rel_tol=1e-6)
    ):
        return None
    return "Higher utilizations" if new.utilization > old.utilization else "Lower utilizations"


def _change(old: Check | None, new: Check | None) -> str:
    def side(check: Check | None, *, exact: bool = False) -> str:
        if check is None or check.utilization is None:
            return check.status if check else "not applicable"
        return f"{check.status} {f'{check.utilization:.7g}' if exact else format_utilization(check.utilization)}"

    exact = side(old) == side(new)
    return f"{side(old, exact=exact)} → {side(new, exact=exact)}"


def _inputs(result: Result) -> dict[str, tuple[Scalar, str]]:
    """Loads go by name, so that putting one in does not show all later ones as changed."""
    names = load_names(result)
    inputs = {}
    for line in result.inputs:
        head, dot, rest = line.field.partition(".")
        inputs[f"loads[{names[head]}]{dot}{rest}" if head in names else line.field] = (line.value, line.unit)
    return inputs


def _same(old: tuple[Scalar, str] | None, new: tuple[Scalar, str] | None) -> bool:
    if old and new and isinstance(old[0], float) and isinstance(new[0], float):
        return old[1] == new[1] and math.isclose(old[0], new[0], rel_tol=1e-9)
    return old == new
