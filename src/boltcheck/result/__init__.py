"""The result of a check: everything that any output shows, and how it is put into words."""

from boltcheck.result.exhibits import Axis, Column, Figure, Series, Table
from boltcheck.result.model import (
    Audit,
    Check,
    FileCopy,
    InputLine,
    Load,
    Note,
    Override,
    Result,
    Source,
    SpecInfo,
    Term,
    Value,
    WaiverUse,
)
from boltcheck.result.status import Status, Verdict

__all__ = [
    "Audit",
    "Axis",
    "Check",
    "Column",
    "Figure",
    "FileCopy",
    "InputLine",
    "Load",
    "Note",
    "Override",
    "Result",
    "Series",
    "Source",
    "SpecInfo",
    "Status",
    "Table",
    "Term",
    "Value",
    "Verdict",
    "WaiverUse",
]
