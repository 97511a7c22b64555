"""The audit record: what was checked, with what, and when; with copies that let it be checked again."""

import base64
import datetime
import hashlib
import os
from collections.abc import Iterable, Sequence

from boltcheck.engine.packs import PackSource
from boltcheck.problems import quoted, refusal
from boltcheck.readers.files import FileRecord
from boltcheck.result import Audit, FileCopy
from boltcheck.result.model import Role
from boltcheck.version import VERSION

SHIPPED_PREFIX = "rules/"
COMPANY_PREFIX = "company-rules/"
WAIVERS_PREFIX = "waivers/"


def today() -> datetime.date:
    """The date in UTC, so that a waiver expires at the same moment everywhere."""
    return datetime.datetime.now(datetime.UTC).date()


def report_date() -> datetime.date:
    """Today in UTC, or the day of SOURCE_DATE_EPOCH."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date() if epoch else today()
    except (ValueError, OverflowError, OSError):
        raise refusal(
            "SOURCE_DATE_EPOCH", None, "", f"{quoted(epoch)} is not a time; give seconds since 1970"
        ) from None


def record_of(name: str, data: bytes) -> FileRecord:
    """A file's hash and size, with its content."""
    return FileRecord(name, hashlib.sha256(data).hexdigest(), len(data), data)


def _copy(role: Role, record: FileRecord) -> FileCopy:
    if record.content is None:
        return FileCopy(role, record.name, record.size, "text", None)
    try:
        return FileCopy(role, record.name, record.size, "text", record.content.decode())
    except UnicodeDecodeError:
        return FileCopy(role, record.name, record.size, "base64", base64.b64encode(record.content).decode())


def audit_record(
    date: datetime.date,
    spec: FileRecord,
    data: Iterable[FileRecord],
    packs: Sequence[PackSource],
    waivers: FileRecord | None,
) -> Audit:
    """Everything that a check rested on, so that it can be repeated later."""
    files: list[tuple[Role, FileRecord]] = [("spec", spec), *(("data", record) for record in data)]
    if waivers:
        files.append(("waivers", waivers))
    hashes = {record.name: record.sha256 for _, record in files}
    for pack in packs:
        name = (SHIPPED_PREFIX if pack.shipped else COMPANY_PREFIX) + pack.name
        hashes[name] = pack.sha256
        if not pack.shipped:
            files += [("rules", record_of(f"{name}/{file}", content)) for file, content in pack.files]
    return Audit(VERSION, date.isoformat(), hashes, [_copy(role, record) for role, record in files])
