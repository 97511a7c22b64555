"""Design verification of threaded connections.

result = boltcheck.check("flange.yaml")
result.verdict, result.blocking, result.values["fatigue.allowable_life"].value
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from boltcheck.version import VERSION

if TYPE_CHECKING:
    from boltcheck.api import capacity, check, size
    from boltcheck.gate.submission import check_many
    from boltcheck.mechanics.rainflow import Cycles, rainflow
    from boltcheck.outputs.capacity import render_capacity
    from boltcheck.outputs.report.html import render_html
    from boltcheck.outputs.report.options import ReportOptions
    from boltcheck.outputs.report.pdf import render_pdf
    from boltcheck.problems import InputError, Problem
    from boltcheck.result import Check, Result
    from boltcheck.result.serial import dump_result
    from boltcheck.result.sizing import Capacity, Sizing

__version__ = VERSION
__all__ = [
    "Capacity",
    "Check",
    "Cycles",
    "InputError",
    "Problem",
    "ReportOptions",
    "Result",
    "Sizing",
    "capacity",
    "check",
    "check_many",
    "dump_result",
    "rainflow",
    "render_capacity",
    "render_html",
    "render_pdf",
    "size",
]

# Each is imported on first use, so that counting cycles does not load the rule engine, nor a check the PDF library.
_HOMES = {
    "api": ("capacity", "check", "size"),
    "gate.submission": ("check_many",),
    "mechanics.rainflow": ("Cycles", "rainflow"),
    "outputs.report.html": ("render_html",),
    "outputs.report.options": ("ReportOptions",),
    "outputs.report.pdf": ("render_pdf",),
    "outputs.capacity": ("render_capacity",),
    "problems": ("InputError", "Problem"),
    "result": ("Check", "Result"),
    "result.serial": ("dump_result",),
    "result.sizing": ("Capacity", "Sizing"),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"boltcheck.{module}"), name)
    raise AttributeError(f"module 'boltcheck' has no attribute {name!r}")
