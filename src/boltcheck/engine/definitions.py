"""The named values that expressions can use: parameters and formulas from packs, and facts from Python."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from boltcheck.engine.expression import Node
from boltcheck.engine.types import Type
from boltcheck.result import Source


@dataclass(frozen=True, kw_only=True)
class Definition:
    name: str
    type: Type
    title: str
    symbol: str = ""
    negative: str = ""
    source: Source | None = None
    per_load: bool = False


@dataclass(frozen=True, kw_only=True)
class Parameter(Definition):
    value: Any
    typed: Any  # as the pack has it


@dataclass(frozen=True, kw_only=True)
class Formula(Definition):
    expression: Node
    text: str
    report: bool


@dataclass(frozen=True, kw_only=True)
class Input(Definition):
    """A field of the spec. `read` gives None if it is absent.

    The value named by `default` then stands in, or else the constant `assumed`.
    """

    field: str
    read: Callable[[Any], Any]
    default: str = ""
    assumed: Any = None


@dataclass(frozen=True, kw_only=True)
class Method(Definition):
    """A value worked out in Python. `compute` takes a Scope, and may raise Unavailable."""

    compute: Callable[[Any], Any]
    description: str
    field: str = ""  # the spec field that it comes from, if mainly one


@dataclass(frozen=True)
class Traced:
    """What `compute` returns when the method's description or source depends on the case."""

    value: Any
    description: str = ""
    source: Source | None = None
