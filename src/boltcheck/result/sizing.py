"""What `size` and `capacity` find. Numbers are in the units of a result; texts are in the units for showing."""

import dataclasses
from dataclasses import field
from typing import Annotated, Any, Literal

from pydantic import Field, TypeAdapter

from boltcheck.classes import mutable
from boltcheck.result.model import SpecInfo
from boltcheck.result.status import Status, Verdict
from boltcheck.units import System

BadInput = Literal["bad_input"]
BAD_INPUT: BadInput = "bad_input"


@mutable(slots=True)
class Reason:
    """The check that decides a changed spec. If that spec is bad input, `rule` is empty."""

    rule: str
    load: str | None
    status: Status | BadInput
    utilization: float | None
    title: str
    message: str
    remedy: str = ""
    missing: list[str] = field(default_factory=list)

    @property
    def subject(self) -> str:
        """The rule with its load."""
        return f"{self.rule} [{self.load}]" if self.load else self.rule


@mutable(slots=True)
class Change:
    """One field of the spec, as it was typed and as it is to be typed. `label` is the field for a reader."""

    field: str
    was: str | None
    now: str
    label: Annotated[str, Field(exclude=True)]


@mutable(slots=True)
class Equivalent:
    """A value that follows from the varied one, such as the torque for a preload."""

    name: str
    title: str
    value: float
    unit: str
    shown: str


@mutable(slots=True)
class Edge:
    """The last value that passes. `ended_by` is null where the search ended and no rule did."""

    value: float
    shown: str
    ended_by: Reason | None
    changes: list[Change]
    equivalents: list[Equivalent]


@mutable(slots=True)
class Range:
    """A stretch of values, from edge to edge."""

    low: Edge
    high: Edge


@mutable(slots=True)
class Candidate:
    """One value of a choice. `changes` has every field that changes with it."""

    value: str
    verdict: Verdict | BadInput
    passes: bool
    governing: Reason | None
    weight: Equivalent | None
    changes: list[Change]
    is_current: bool


@mutable(slots=True)
class Remedy:
    """The smallest change of one thing with which the design passes, and the fullest check that it settles."""

    field: str
    title: str
    was: str
    now: str
    changes: list[Change]
    governing: Reason | None
    equivalents: list[Equivalent]
    notes: list[str]


@mutable(slots=True)
class Attempt:
    """A usual remedy that gives no pass, and what still blocks the design where it comes nearest.

    If the remedy `clears` some of the rules that block, `changes` is the least that does so. If the spec takes no
    other value, `blocked_by` has no rule and says why.
    """

    field: str
    title: str
    blocked_by: Reason
    clears: list[str] = dataclasses.field(default_factory=list)
    now: str = ""
    changes: list[Change] = dataclasses.field(default_factory=list)


@mutable(slots=True, kw_only=True)
class Sizing:
    """What would pass. `verdict` is that of the spec as it stands, and `summary` is the answer in a sentence."""

    format: Literal[1] = 1
    kind: Literal["sizing"] = "sizing"
    spec: SpecInfo
    verdict: Verdict
    system: System
    mode: Literal["number", "choice", "remedies"]
    summary: str = ""
    exit_code: int = 0
    vary: str | None = None
    title: str = ""
    unit: str = ""
    current: str | None = None
    passing: list[tuple[float, float]] = field(default_factory=list)
    ranges: list[Range] = field(default_factory=list)
    candidates: list[Candidate] = field(default_factory=list)
    remedies: list[Remedy] = field(default_factory=list)
    attempts: list[Attempt] = field(default_factory=list)
    together: list[Change] = field(default_factory=list)  # two attempts that pass as a pair
    obstacles: list[Reason] = field(default_factory=list)  # why nothing passes
    ranges_but_for_obstacles: list[Range] = field(default_factory=list)  # these are no passes
    proposal: list[Change] = field(default_factory=list)  # what --write changes
    notes: list[str] = field(default_factory=list)
    checks_run: int = 0

    def __bool__(self) -> bool:
        return self.exit_code == 0

    def __repr__(self) -> str:
        return f"<Sizing {self.spec.id}: {self.summary}>"


@mutable(slots=True)
class LoadAxis:
    """One of the envelope's three loads. Its numbers are in `unit`, and one `shown_unit` is `shown_size` of those."""

    title: str
    unit: str
    shown_unit: str
    shown_size: float


@mutable(slots=True)
class EdgePoint:
    """A load on the edge of the envelope, and the rule that is not met just beyond it."""

    x: float
    y: float
    rule: str


@mutable(slots=True)
class Contour:
    """The edge of the envelope at one level of the third load, from the y axis to the x axis."""

    level: float
    points: list[EdgePoint]


@mutable(slots=True)
class MarkedLoad:
    """One of the design's own loads, at its extremes."""

    name: str
    x: float
    y: float
    level: float


@mutable(slots=True, kw_only=True)
class Capacity:
    """The static loads that the connection can take. While there are `obstacles`, none of them is a pass."""

    format: Literal[1] = 1
    kind: Literal["capacity"] = "capacity"
    spec: SpecInfo
    verdict: Verdict
    system: System
    exit_code: int
    title: str
    caption: str
    family: str
    x: LoadAxis
    y: LoadAxis
    level: LoadAxis
    contours: list[Contour]
    loads: list[MarkedLoad]
    rules: dict[str, str]  # the title of each rule that governs somewhere
    obstacles: list[Reason]
    notes: list[str]

    def __bool__(self) -> bool:
        return self.exit_code == 0

    def __repr__(self) -> str:
        return f"<Capacity {self.spec.id}: {len(self.contours)} contours>"


def dump_search(found: Sizing | Capacity) -> bytes:
    """Strict JSON, in which an unbounded number is null."""
    adapter: TypeAdapter[Any] = TypeAdapter(type(found))
    return adapter.dump_json(found, indent=1) + b"\n"
