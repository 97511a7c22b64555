"""The result's fields. Numbers are in N, mm, MPa, MPa·m^0.5 and yr; an unbounded one is null in JSON."""

import base64
from collections.abc import Iterator
from dataclasses import field
from typing import Literal

from boltcheck.result.exhibits import Figure, Table
from boltcheck.result.parts import result_part
from boltcheck.result.schematic import Schematic
from boltcheck.result.status import BLOCKING, EXIT_CODES, STATUSES, Status, Verdict
from boltcheck.units import System

FORMAT: Literal[1] = 1
LOAD = "load"  # the records that packs call so are the `loads` of a result

Scalar = bool | float | str | list[str] | None
Role = Literal["spec", "data", "rules", "waivers"]
Origin = Literal["input", "default", "parameter", "formula", "method"]


@result_part
class Source:
    """The document and clause behind a rule or a value, and how sure we are of them."""

    document: str
    clause: str | None = None
    provenance: str | None = None
    note: str | None = None


@result_part
class Term:
    """One node of an expression as it was evaluated. Branches that decided nothing are left out."""

    op: str
    value: Scalar = None
    unit: str = ""
    name: str = ""
    args: tuple["Term", ...] = ()

    @property
    def list_name(self) -> str:
        """The list that a sum or the like goes through, such as "loads"; nothing for any other term."""
        return self.op.partition(" over ")[2]


def walk(term: Term) -> Iterator[Term]:
    """The term and every term inside it."""
    yield term
    for arg in term.args:
        yield from walk(arg)


@result_part
class Value:
    """A named value, and how it came about."""

    value: Scalar
    unit: str
    title: str
    origin: Origin
    symbol: str = ""
    negative: str = ""  # the title of a yes-or-no value, reworded for no
    formula: Term | None = None
    method: str = ""
    inputs: tuple[str, ...] = ()
    field: str = ""  # the spec's field, for an input
    source: Source | None = None


@result_part
class WaiverUse:
    """A waiver, and what became of it."""

    rule: str
    load: str | None
    reason: str
    approver: str
    expires: str
    utilization: float | None
    state: Literal["applied", "expired", "exceeded", "refused", "unused"]
    explanation: str


@result_part
class Check:
    """The outcome of one rule, for the whole spec or for one load."""

    id: str
    load: str | None
    status: Status
    utilization: float | None
    message: str
    title: str
    family: str
    source: Source
    remedy: str = ""
    remark: str = ""  # the part of the message that does not come from the formula
    is_guard: bool = False  # it guards a method's range, so its utilization is no margin of strength
    applies: Term | None = None
    require: Term | None = None
    missing: tuple[str, ...] = ()
    line: int = 1  # of the spec field that bears on it most

    @property
    def blocks(self) -> bool:
        """Whether the check keeps the design from passing."""
        return self.status in BLOCKING

    @property
    def severity(self) -> tuple[int, float]:
        """A key by which the worst check sorts last."""
        return STATUSES.index(self.status), self.utilization or 0.0


@result_part
class Load:
    """The values that belong to one load."""

    name: str
    values: dict[str, Value]


@result_part
class InputLine:
    """One field of the spec, as it was typed and as it was understood."""

    field: str
    typed: str | None  # None for a default
    value: Scalar
    unit: str = ""
    line: int | None = None
    title: str = ""  # of the input, if a pack declares this very field
    group: str = ""  # the title of its section, or of its list
    words: str = ""  # a choice as people say it, if that is not how a spec spells it
    replaces_ours: bool = False  # the spec gives a figure that the packs would otherwise supply


@result_part
class Note:
    """An assumption, something that was not checked, or how a file was read."""

    kind: Literal["assumption", "not_checked", "file"]
    text: str
    rests_on: str = ""  # if the verdict rests on it, the word or two that head it on page one


@result_part
class Override:
    """A limit that a company pack has moved."""

    parameter: str
    pack: str
    was: Value
    now: Value


@result_part
class SpecInfo:
    """What identifies the spec."""

    id: str
    revision: str | None
    kind: str
    file: str
    units: System
    title: str | None = None
    project: str | None = None
    prepared_by: str | None = None
    notes: str | None = None


@result_part
class FileCopy:
    """An input, kept so that the check can be run again. `content` is null past the size limit."""

    role: Role
    name: str
    size: int
    encoding: Literal["text", "base64"]
    content: str | None

    def data(self) -> bytes | None:
        """The file's bytes, if the result holds them."""
        if self.content is None:
            return None
        return base64.b64decode(self.content) if self.encoding == "base64" else self.content.encode()


@result_part
class Audit:
    """What is needed to repeat the check."""

    version: str
    date: str
    sha256: dict[str, str]
    files: list[FileCopy]


@result_part
class Outline:
    """What the kind of spec puts first in a report."""

    title: str = ""
    described_by: list[str] = field(default_factory=list)  # fields that say what the connection is
    headlines: list[str] = field(default_factory=list)  # values for page one
    derived: list[str] = field(default_factory=list)  # values to derive though no rule uses them
    main_values: list[str] = field(default_factory=list)  # values among the main data
    against: dict[str, str] = field(default_factory=dict)  # for a headline, the value that it has to reach
    margins: list[str] = field(default_factory=list)  # guards whose utilization is a margin all the same
    without_margin: list[str] = field(default_factory=list)  # rules or families that are shown with no utilization
    conditions: list[str] = field(default_factory=list)  # rules or families that are listed with the guards when met
    scales: dict[str, str] = field(default_factory=dict)  # for a bare number, the value that names its scale
    whole_tables: list[str] = field(default_factory=list)  # tables that are printed at greater length
    words: dict[str, str] = field(default_factory=dict)  # choices as people say them
    drawing: str = ""  # the exhibit that shows the connection; if the result lacks it, the schematic stands in
    schematic: Schematic | None = None


@result_part
class Result:
    """Everything that a check found. Every output is made from this alone."""

    format: Literal[1]
    kind: Literal["result"]
    verdict: Verdict
    spec: SpecInfo
    audit: Audit
    checks: list[Check]
    values: dict[str, Value]
    loads: list[Load]
    inputs: list[InputLine]
    notes: list[Note]
    overrides: list[Override]
    waivers: list[WaiverUse]
    tables: list[Table]
    figures: list[Figure]
    families: dict[str, str]
    documents: dict[str, tuple[str, str]]  # id: (short name, full reference)
    items: list[Load] = field(default_factory=list)  # the records of lists other than the loads, such as "layer 2"
    outline: Outline = field(default_factory=Outline)

    @property
    def exit_code(self) -> int:
        """The exit code of the command for this verdict."""
        return EXIT_CODES[self.verdict]

    def governing(self, family: str | None = None) -> Check | None:
        """The check that decides a family, or the whole result: the worst, and among passes the fullest."""
        checks = (check for check in self.checks if family in (None, check.family))
        return max(checks, key=lambda c: (c.severity[0], not c.is_guard, c.severity[1]), default=None)

    @property
    def passed(self) -> bool:
        """Whether nothing blocks the design."""
        return self.exit_code == 0

    @property
    def blocking(self) -> list[Check]:
        """The checks that stand in the way of a pass, worst first."""
        return sorted((check for check in self.checks if check.blocks), key=lambda c: c.severity, reverse=True)

    def __bool__(self) -> bool:
        # `if boltcheck.check(spec):` must never wave a failure through.
        return self.passed

    def __repr__(self) -> str:
        return f"<Result {self.spec.id}: {self.verdict}>"
