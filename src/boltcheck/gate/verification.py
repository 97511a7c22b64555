"""What a report is held against, and what verifying it found."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from boltcheck.classes import mutable
from boltcheck.engine.packs import PackSource

# altered: the report disagrees with itself. archive: it is not what the auditor holds or allows.
# changed: today's rule packs or software are not the recorded ones.
Cause = Literal["altered", "archive", "changed", "signature", "unchecked"]


@mutable
class Verification:
    """A report is verified only if there are no differences, of whatever cause."""

    differences: list[tuple[Cause, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, cause: Cause, text: str) -> None:
        """Note a difference, once."""
        if (cause, text) not in self.differences:
            self.differences.append((cause, text))

    def has(self, cause: Cause) -> bool:
        """Whether there is a difference with this cause."""
        return any(found == cause for found, _ in self.differences)

    def include(self, other: "Verification", *, prefix: str) -> None:
        """Take in the findings on one result of a submission."""
        self.differences += [(cause, prefix + text) for cause, text in other.differences]
        self.notes += [prefix + note for note in other.notes]


@dataclass(frozen=True)
class Reference:
    """What the auditor holds the report against, besides itself. None asks for nothing."""

    inputs: Path | None = None
    packs: Sequence[PackSource] | None = None  # empty requires that there was none
    templates: Path | None = None
    waivers: bytes | None = None
    forbids_waivers: bool = False
