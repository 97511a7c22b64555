"""Verifying a stored report: its hashes, a fresh run of its recorded inputs, and its printed pages."""

import datetime
import hashlib
import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from boltcheck import audit
from boltcheck.api import Policy, check_document
from boltcheck.engine.packs import PackSource, pack_of
from boltcheck.facts.library import shipped_packs
from boltcheck.gate.differences import differences, findings
from boltcheck.gate.stored import Stored, read_pdf
from boltcheck.outputs.report.options import ReportOptions
from boltcheck.outputs.report.pdf import LOGO_STEM, PRESENTATION_NAME, RESULT_NAME, render_pdf, renderer
from boltcheck.problems import InputError
from boltcheck.result import FileCopy, Result
from boltcheck.result.serial import to_data
from boltcheck.result.status import VERDICTS, verdict_of
from boltcheck.spec.files import FileError, GivenFiles, read_limited
from boltcheck.spec.tables import MAX_BYTES
from boltcheck.version import VERSION

# altered: the report disagrees with itself. changed: today's rule packs or version are not the recorded ones.
Cause = Literal["altered", "changed", "signature", "unchecked"]
_MOST_DIFFERENCES = 25


@dataclass
class Verification:
    differences: list[tuple[Cause, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, cause: Cause, text: str) -> None:
        self.differences.append((cause, text))


@dataclass(frozen=True)
class Reference:
    """What the auditor holds the report against, besides itself."""

    inputs: Path | None = None
    packs: Sequence[PackSource] | None = None
    templates: Path | None = None


def verify_stored(stored: Stored, reference: Reference) -> Verification:
    found = Verification()
    for at, data in enumerate(stored.results):
        if data.get("kind") == "error":
            found.add("unchecked", f"result {at + 1} records a spec that was never checked")
        else:
            _Verifier(stored, at, reference, found).run()
    verdicts = [data.get("verdict") for data in stored.results]
    if stored.verdict and stored.verdict != max(
        verdicts, key=lambda verdict: VERDICTS.index(verdict) if verdict in VERDICTS else 9
    ):
        found.add("altered", f"the submission's verdict {stored.verdict} does not follow from its results")
    return found


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class _Verifier:
    def __init__(self, stored: Stored, at: int, reference: Reference, found: Verification) -> None:
        self.stored, self.data, self.reference, self.found = stored, stored.results[at], reference, found
        self.result = stored.result(at)
        self.prefix = f"{self.result.spec.id}: " if stored.verdict else ""
        self.hashes = self.result.audit.sha256
        self.same_tool = True

    def add(self, cause: Cause, text: str) -> None:
        self.found.add(cause, self.prefix + text)

    def run(self) -> None:
        result = self.result
        if result.verdict != (follows := verdict_of(check.status for check in result.checks)):
            self.add("altered", f"the verdict is {result.verdict}, but the checks give {follows}")
        self.compare_tool()
        contents = {copy.name: self.content_of(copy) for copy in result.audit.files}
        packs = self.company_packs(contents)
        self.compare_attachments()
        fresh = self.run_again(contents, packs) if None not in contents.values() else None
        if fresh is not None:
            self.compare_results(fresh)
        if self.stored.pages:
            self.compare_pages()
        used = [f"the company pack {pack.name}" for pack in packs] + [
            f"the waiver file {c.name}" for c in result.audit.files if c.role == "waivers"
        ]
        self.found.notes.append(
            f"{result.spec.id}: the recorded verdict is {result.verdict}"
            + (f", with {' and '.join(used)}." if used else ".")
        )

    def compare_tool(self) -> None:
        if self.result.audit.version != VERSION:
            self.same_tool = False
            self.add(
                "changed", f"the report is from boltcheck version {self.result.audit.version}, and this is {VERSION}"
            )
        installed = {audit.SHIPPED_PREFIX + pack.name: pack.sha256 for pack in shipped_packs()}
        for name, digest in installed.items():
            if self.hashes.get(name) != digest:
                self.same_tool = False
                self.add("changed", f"the installed rule pack {name} is not the recorded one")

    def content_of(self, copy: FileCopy) -> bytes | None:
        try:
            content = copy.data()
        except ValueError:
            content = b""
        if copy.role == "rules":
            return content
        if content is not None and _digest(content) != self.hashes.get(copy.name):
            self.add("altered", f"the recorded copy of {copy.name} does not have the recorded SHA-256")
        if content is None or (self.reference.inputs and copy.role != "waivers"):
            folder = self.reference.inputs or Path(self.stored.name).parent
            try:
                on_disk = read_limited(folder / copy.name, MAX_BYTES)
            except (FileError, ValueError):
                self.add(
                    "unchecked", f"{copy.name} is not in {folder}; give the folder of the archived inputs with --inputs"
                )
                return content
            if _digest(on_disk) == self.hashes.get(copy.name):
                return on_disk
            self.add("altered", f"the file {folder / copy.name} is not the one that was checked")
        return content

    def company_packs(self, contents: dict[str, bytes | None]) -> list[PackSource]:
        files: dict[str, dict[str, bytes]] = defaultdict(dict)
        for copy in self.result.audit.files:
            if copy.role == "rules":
                folder, _, name = copy.name.removeprefix(audit.COMPANY_PREFIX).partition("/")
                files[folder][name] = contents[copy.name] or b""
        packs = [pack_of(name, own) for name, own in files.items()]
        for pack in packs:
            if pack.sha256 != self.hashes.get(audit.COMPANY_PREFIX + pack.name):
                self.add(
                    "altered", f"the recorded copy of the rule pack {pack.name} does not have the recorded SHA-256"
                )
        given = self.reference.packs
        if given is not None and sorted(pack.sha256 for pack in given) != sorted(pack.sha256 for pack in packs):
            recorded = ", ".join(pack.name for pack in packs) or "none"
            self.add("changed", f"the rule packs given with --rules are not the recorded ones ({recorded})")
        return packs

    def compare_attachments(self) -> None:
        """The files that a reader opens from the PDF must be the ones that were checked."""
        if self.stored.pages is None:
            return
        expected = {
            _digest(data): copy.name for copy in self.result.audit.files if (data := _bytes_of(copy)) is not None
        }
        attached = set()
        for name, versions in self.stored.attachments.items():
            is_ours = name in (RESULT_NAME, PRESENTATION_NAME) or name.startswith(LOGO_STEM)
            attached |= set(map(_digest, versions))
            if len(versions) > 1 or (not is_ours and _digest(versions[0]) not in expected):
                self.add("altered", f"the attachment {name} is not one of the recorded inputs")
        for digest in expected.keys() - attached:
            self.add("altered", f"the input {expected[digest]} is no longer attached as it was")

    def run_again(self, contents: dict[str, bytes | None], packs: list[PackSource]) -> Result | None:
        def of_role(role: str) -> dict[str, bytes]:
            return {copy.name: contents[copy.name] or b"" for copy in self.result.audit.files if copy.role == role}

        try:
            ((name, spec),) = of_role("spec").items()
            day = datetime.date.fromisoformat(self.result.audit.date)
        except ValueError:
            self.add("altered", "the audit record lacks its spec or its date")
            return None
        policy = Policy(tuple(packs), next(iter(of_role("waivers").items()), None))
        try:
            return check_document(spec, name, GivenFiles(of_role("data")), policy, as_of=day)
        except InputError as error:
            self.add(self.cause, f"the recorded inputs are refused when run again: {error.problems[0]}")
            return None

    @property
    def cause(self) -> Cause:
        return "altered" if self.same_tool else "changed"

    def compare_results(self, fresh: Result) -> None:
        again = to_data(fresh)
        if self.same_tool:
            lines = list(differences(self.data, again, ""))
        else:  # wording and layout move between versions; the findings are what an auditor asks about
            lines = list(differences(findings(self.data), findings(again), ""))
            if not lines:
                self.found.notes.append(
                    f"{self.prefix}Today's rule packs and version give the same verdict, statuses and utilizations."
                )
        for line in lines[:_MOST_DIFFERENCES]:
            self.add(self.cause, line)
        if lines[_MOST_DIFFERENCES:]:
            self.add(self.cause, f"and {len(lines) - _MOST_DIFFERENCES} more differences")

    def compare_pages(self) -> None:
        pages, attachments = self.stored.pages, self.stored.attachments
        assert pages is not None
        if pages.has_markup:
            self.add("altered", "notes or stamps were laid over the pages")
        try:
            shown = json.loads(attachments[PRESENTATION_NAME][0])
            logo = next((data[0] for name, data in attachments.items() if name.startswith(LOGO_STEM)), None)
            templates = self.reference.templates if shown["own_templates"] else None
            options = ReportOptions(
                "us" if shown["units"] == "us" else "si",
                "letter" if shown["paper"] == "letter" else "a4",
                logo,
                templates,
            )
            if shown["own_templates"] and templates is None:
                self.add("unchecked", "the pages were made with a company's templates; give them with --templates")
                return
            texts = read_pdf(render_pdf(self.result, options).content, self.stored.name)[1].texts
            same_renderer = shown["renderer"] == renderer().__version__
        except InputError as error:
            self.add("unchecked", f"the pages could not be compared: {error.problems[0].message}")
            return
        except (LookupError, TypeError, ValueError):
            self.add("altered", "the pages cannot be laid out again from what is attached")
            return
        if texts != pages.texts:
            page = next(
                (at for at, pair in enumerate(zip(texts, pages.texts, strict=False)) if pair[0] != pair[1]),
                min(len(texts), len(pages.texts)),
            )
            if self.same_tool and same_renderer:
                self.add(
                    "altered",
                    f"page {page + 1} does not say what the attached result gives (or this machine has other fonts)",
                )
            else:
                self.add("changed", f"page {page + 1} is not as this version of boltcheck and WeasyPrint lays it out")


def _bytes_of(copy: FileCopy) -> bytes | None:
    try:
        return copy.data()
    except ValueError:
        return None
