"""Reading a request: its uploads, within the size limit, and the format that it asks for."""

from collections.abc import AsyncGenerator, Mapping

from fastapi import HTTPException, Request
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from boltcheck.outputs.report.options import ReportOptions
from boltcheck.problems import quoted, refusal
from boltcheck.readers.documents import MAX_BYTES
from boltcheck.readers.files import tidy_name
from boltcheck.service.work import FORMATS, MEDIA_TYPES, OPTIONS, Command, Task

MAX_FILES = 2000


def wanted_format(accept: str, offered: Mapping[str, str] = MEDIA_TYPES) -> str:
    """The best match for an Accept header; JSON where it does not care."""
    offers = []
    for at, item in enumerate((accept or "*/*").lower().split(",")):
        media_type, *parameters = (part.strip() for part in item.split(";"))
        try:
            weight = next((float(part[2:]) for part in parameters if part.startswith("q=")), 1.0)
        except ValueError:
            continue
        for name, known in offered.items():
            if weight > 0 and media_type in (known, known.split("/")[0] + "/*", "*/*"):
                offers.append((-weight, "*" in media_type, at, name != "json", name))
    if not offers:
        raise HTTPException(406, f"Accept one of {', '.join(offered.values())}.")
    return min(offers)[-1]


async def _limited(request: Request, limit: int) -> AsyncGenerator[bytes, None]:
    too_large = HTTPException(413, f"The request is larger than {limit / 1e6:g} MB.")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > limit:
        raise too_large
    size = 0
    async for chunk in request.stream():
        size += len(chunk)
        if size > limit:
            raise too_large
        yield chunk


async def read_task(request: Request, limit: int, options: ReportOptions, command: Command = "check") -> Task:
    """Raises HTTPException, or InputError for what the sender must fix."""
    given = {option: request.query_params.getlist(option) for option in OPTIONS[command]}
    accept = "" if given.get("format") else request.headers.get("accept", "")
    wanted = wanted_format(accept, FORMATS[command])
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        raise refusal(
            "request", None, "spec", "is missing; send multipart/form-data with the spec in a part named spec"
        )
    parser = MultiPartParser(
        request.headers, _limited(request, limit), max_files=MAX_FILES, max_fields=MAX_FILES, max_part_size=limit
    )
    parser.spool_max_size = limit  # so that no upload touches the disk
    try:
        form = await parser.parse()
    except (MultiPartException, ValueError) as error:
        if str(error).startswith("Too many"):  # the parser has no class of its own for this
            raise HTTPException(413, f"The request has more than {MAX_FILES:,} files.") from None
        raise refusal("request", None, "", f"the multipart body cannot be read ({error}); fix it") from None
    parts: dict[str, list[tuple[str, bytes]]] = {"spec": [], "files": []}
    try:
        for field, part in form.multi_items():
            if field in given and isinstance(part, str):
                given[field].append(part)
                continue
            if field not in parts:
                raise refusal(
                    "request", None, field, "unknown part; send only spec and files. Rules and waivers are the server's"
                )
            parts[field].append(
                (part.filename or "", await part.read()) if isinstance(part, UploadFile) else ("", part.encode())
            )
    finally:
        await form.close()
    if len(parts["spec"]) != 1:
        raise refusal("request", None, "spec", "send exactly one part of this name")
    name, spec = parts["spec"][0]
    if len(spec) > MAX_BYTES:
        raise HTTPException(413, f"The spec is larger than {MAX_BYTES / 1e6:g} MB.")
    given = {option: [text for text in texts if text.strip()] for option, texts in given.items()}
    for option in ("vary", "format"):
        if len(given.get(option, ())) > 1:
            raise refusal("request", None, option, "is given more than once; give one")
    wanted = next(iter(given.get("format", ())), wanted)
    if wanted not in FORMATS[command]:
        raise refusal("request", None, "format", f"{quoted(wanted)} is not offered; use {', '.join(FORMATS[command])}")
    name = tidy_name(name).rpartition("/")[2].lstrip(".") or "spec.yaml"
    return Task(name, spec, _named(parts["files"]), wanted, options, command, given)


def _named(uploads: list[tuple[str, bytes]]) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for name, data in uploads:
        if not name and data:
            raise refusal("request", None, "files", "a file has no name; send it under the name that the spec uses")
        if name and files.setdefault(tidy_name(name), data) != data:
            raise refusal("request", None, "files", f"two different files are named {quoted(name)}; send one")
    return files
