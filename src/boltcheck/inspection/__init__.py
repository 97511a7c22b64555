"""Showing how a table is read, and proposing the lines of a spec that read it."""

from boltcheck.inspection.inspect_table import inspect_bytes, inspect_file
from boltcheck.inspection.record import ColumnSurvey, Inspection, Proposal, TableSurvey

__all__ = ["ColumnSurvey", "Inspection", "Proposal", "TableSurvey", "inspect_bytes", "inspect_file"]
