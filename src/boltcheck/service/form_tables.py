"""How a table is read, for the page: its survey, the options proposed for it, and what its columns are read as."""

from dataclasses import asdict
from typing import Any

from boltcheck.gate.outcome import problems_as_data
from boltcheck.inspection import Proposal, inspect_bytes
from boltcheck.inspection.forms import any_layout
from boltcheck.inspection.roles import roles_in
from boltcheck.problems import InputError, refusal
from boltcheck.readers.documents import Document, parse_document
from boltcheck.readers.model import keys_of, validate
from boltcheck.readers.tables import TableSource


def table_reading(options_json: bytes, files: dict[str, bytes], form: str) -> dict[str, Any]:
    """`options_json` has the options of a table in a spec. Raises InputError if they are not valid."""
    if len(files) != 1:
        raise refusal("request", None, "files", "send exactly one table")
    [(name, data)] = files.items()
    document = parse_document(options_json, "options.json")
    # An option that is still being typed is blank, and one that only a kind of table has is not the reader's.
    options = {key: _filled(value) for key, value in document.data.items() if key in keys_of(TableSource) and value}
    source = validate(TableSource, Document(document.name, options | {"file": name}))
    inspection = inspect_bytes(data, name, _survey_options(source))
    # Without a form, the table has no place in the spec yet, and the proposal tells how it would be read.
    of = str(document.data.get("of", "axial"))
    roles = roles_in(data, name, source, form=form, of=of) if form and inspection.table else None
    table = asdict(inspection.table) if inspection.table else None
    if table and roles:
        for column, use in zip(table["columns"], roles.columns, strict=False):
            column.update(asdict(use))
    proposal = inspection.proposal
    return {
        "table": table,
        "first_lines": inspection.first_lines,
        "problems": problems_as_data(inspection.problems),
        "proposal": proposal and {"form": proposal.form, "options": _options_of(proposal, name)},
        "roles": list(map(asdict, roles.offered)) if roles else [],
        "reading": roles.reading if roles else proposal.reading if proposal and not form else "",
    }


def _survey_options(source: TableSource) -> dict[str, Any]:
    """The survey knows only the quantities that it can propose, so those of other tables are kept from it."""
    options = {key: getattr(source, key) for key in source.model_fields_set - {"file"}}
    for option in ("columns", "units"):
        options[option] = {key: each for key, each in getattr(source, option).items() if key in any_layout()[1]}
    return options


def _filled(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: each for key, each in value.items() if each}
    return list(filter(None, value)) if isinstance(value, list) else value


def _options_of(proposal: Proposal, name: str) -> Any:
    """The proposal's lines as data. For test results it is a command, which needs only the file."""
    if proposal.form == "fatigue_tests":
        return {"file": name}
    try:
        return parse_document("\n".join(proposal.lines).encode(), "proposal.yaml").data[proposal.form]
    except InputError:
        return {"file": name}
