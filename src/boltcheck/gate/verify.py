"""Verifying a stored report: its hashes, a fresh run of its recorded inputs, and what its pages draw."""

import datetime
import hashlib
from collections import defaultdict
from pathlib import Path, PurePosixPath
from typing import Any

from boltcheck import audit
from boltcheck.api import Policy, check_document
from boltcheck.engine.packs import PackSource, listing_sha256, pack_of
from boltcheck.gate import archive
from boltcheck.gate.differences import differences, findings
from boltcheck.gate.stored import Stored
from boltcheck.gate.verification import Cause, Reference, Verification
from boltcheck.library import shipped_packs
from boltcheck.problems import InputError, quoted
from boltcheck.result import FileCopy, Result
from boltcheck.result.exhibits import CAPACITY_ID
from boltcheck.result.model import Role
from boltcheck.result.serial import to_data
from boltcheck.result.status import VERDICTS, verdict_of, worst_exit
from boltcheck.version import VERSION

_MOST_DIFFERENCES = 25
_SUBMISSION_KEYS = {"format", "kind", "verdict", "exit_code", "files", "skipped", "unused_waivers", "results"}


def verify_stored(stored: Stored, reference: Reference) -> Verification:
    """Everything but the signatures."""
    found, results = Verification(), []
    for at, data in enumerate(stored.results):
        if data.get("kind") == "error":
            found.add("unchecked", f"result {at + 1} records a spec that was never checked")
            continue
        verifier = _Verifier(stored, at, reference)
        verifier.run()
        found.include(verifier.found, prefix=f"{verifier.result.spec.id}: " if stored.submission else "")
        results.append(verifier.result)
    if stored.submission and len(results) == len(stored.results):
        _compare_submission(stored.submission, results, found)
    return found


def _compare_submission(head: dict[str, Any], results: list[Result], found: Verification) -> None:
    """What a submission says of itself must follow from its results."""
    follows = {
        "format": results[0].format,
        "kind": "results",
        "verdict": max((result.verdict for result in results), key=VERDICTS.index),
        "exit_code": worst_exit(result.exit_code for result in results),
    }
    for key, value in follows.items():
        if head.get(key) != value:
            found.add("altered", f"the submission's {key} {quoted(head.get(key))} does not follow from its results")
    if [path.name for path in _listed_files(head)] != [result.spec.file for result in results]:
        found.add("altered", "the submission's results are not those of the files that it lists")
    for key in sorted(head.keys() - _SUBMISSION_KEYS):
        found.add("altered", f"the submission has the field {quoted(key)}, which boltcheck does not write")
    found.notes.append("Whether a spec was left out of the submission cannot be told from this file.")


def _listed_files(head: dict[str, Any]) -> list[PurePosixPath]:
    files = head.get("files")
    return [PurePosixPath(str(file).replace("\\", "/")) for file in files] if isinstance(files, list) else []


def _spec_folder(stored: Stored, at: int, inputs: Path) -> Path:
    """The specs of a submission may lie in subfolders of its archive."""
    for file in _listed_files(stored.submission or {})[at : at + 1]:
        for start in range(int(file.is_absolute()), len(file.parts)):
            if ".." not in file.parts[start:] and (spec := inputs.joinpath(*file.parts[start:])).is_file():
                return spec.parent
    return inputs


class _Verifier:
    def __init__(self, stored: Stored, at: int, reference: Reference) -> None:
        self.stored, self.data, self.reference, self.found = stored, stored.results[at], reference, Verification()
        self.result = stored.result(at)
        self.hashes = self.result.audit.sha256
        self.inputs = reference.inputs and _spec_folder(stored, at, reference.inputs)
        self.same_tool = True
        self.contents: dict[str, bytes | None] = {}

    def run(self) -> None:
        self.compare_statuses()
        self.compare_tool()
        self.contents = {copy.name: self.content_of(copy) for copy in self.result.audit.files}
        packs = self.company_packs()
        archive.compare_packs(packs, self.reference, self.found)
        archive.compare_waivers(
            self.result, next(iter(self.of_role("waivers").values()), None), self.reference, self.found
        )
        self.describe(packs)
        fresh = None
        if None in self.contents.values():
            self.found.add("unchecked", "the inputs could not be run again without all their files")
        elif (fresh := self.run_again(packs)) is not None:
            self.compare_results(fresh)
        if self.stored.is_pdf:
            from boltcheck.gate.pdf.verify import verify_pdf

            verify_pdf(
                self.stored, self.result, fresh if self.same_tool else None, self.reference.templates, self.found
            )
        if not self.same_tool and not self.found.has("altered"):
            self.explain_limits()

    def describe(self, packs: list[PackSource]) -> None:
        result = self.result
        used = [f"the company pack {pack.name}" for pack in packs]
        used += [f"the waiver file {name}" for name in self.of_role("waivers")]
        self.found.notes.append(
            f"The recorded verdict is {result.verdict}, for {result.spec.id} on {result.audit.date}"
            + (f", with {' and '.join(used)}." if used else ".")
        )
        # Anyone can make a report under an earlier date, on which a lapsed waiver still held.
        for waiver in result.waivers:
            if waiver.state == "applied" and waiver.expires < audit.today().isoformat():
                self.found.notes.append(f"The waiver for {waiver.rule} has since expired, on {waiver.expires}.")

    def explain_limits(self) -> None:
        pages = " Nothing was found laid over the pages." if self.stored.is_pdf else ""
        claims = "the figures and the pages are" if self.stored.is_pdf else "the figures are"
        self.found.notes += [
            "Confirmed: the recorded copies of the inputs have their recorded hashes, and the verdict follows from "
            f"the recorded checks.{pages}",
            f"Not confirmed: that {claims} what those inputs gave under the recorded version and rule packs. A "
            "careful forgery would look the same here. Verify the report with boltcheck "
            f"{self.result.audit.version} and its rule packs, or check its spec again with this version.",
        ]

    def compare_statuses(self) -> None:
        """These hold in every version, so they can be asked of a report that cannot be reproduced."""
        result = self.result
        if result.verdict != (follows := verdict_of(check.status for check in result.checks)):
            self.found.add("altered", f"the verdict is {result.verdict}, but the checks give {follows}")
        applied = {waiver.rule for waiver in result.waivers if waiver.state == "applied"}
        for check in result.checks:
            if check.status in ("pass", "not_applicable") and check.require and check.require.value is False:
                self.found.add("altered", f"{check.id} has the status {check.status}, but its formula is not met")
            if check.status == "waived" and not (applied and any(c.role == "waivers" for c in result.audit.files)):
                self.found.add("altered", f"{check.id} is waived, but no waiver is recorded")

    def compare_tool(self) -> None:
        installed = {audit.SHIPPED_PREFIX + pack.name: pack.sha256 for pack in shipped_packs()}
        changed = [name for name, digest in installed.items() if self.hashes.get(name) != digest]
        version = self.result.audit.version
        self.same_tool = version == VERSION and not changed
        if version != VERSION:
            self.found.add("changed", f"the report is from boltcheck version {version}, and this is {VERSION}")
        if changed:
            self.found.add("changed", f"these installed rule packs are not the recorded ones: {', '.join(changed)}")

    def content_of(self, copy: FileCopy) -> bytes | None:
        try:
            content = copy.data()
        except ValueError:
            content = b""
        if copy.role == "rules":
            return content or b""
        sha256 = self.hashes.get(copy.name)
        if content is not None and hashlib.sha256(content).hexdigest() != sha256:
            self.found.add("altered", f"the recorded copy of {copy.name} does not have the recorded SHA-256")
        if content is None or (self.inputs and copy.role != "waivers"):
            folder = self.inputs or Path(self.stored.name).parent
            return archive.archived_copy(folder, copy.name, sha256, self.found) or content
        return content

    def of_role(self, role: Role) -> dict[str, bytes]:
        return {copy.name: self.contents[copy.name] or b"" for copy in self.result.audit.files if copy.role == role}

    def company_packs(self) -> list[PackSource]:
        files: dict[str, dict[str, bytes]] = defaultdict(dict)
        for path, content in self.of_role("rules").items():
            folder, _, name = path.removeprefix(audit.COMPANY_PREFIX).partition("/")
            files[folder][name] = content
        packs = [pack_of(name, own) for name, own in files.items()]
        for pack in packs:
            # Version 1.0.0 hashed a pack with its line ends.
            if self.hashes.get(audit.COMPANY_PREFIX + pack.name) not in (pack.sha256, listing_sha256(dict(pack.files))):
                self.found.add(
                    "altered", f"the recorded copy of the rule pack {pack.name} does not have the recorded SHA-256"
                )
        return packs

    def run_again(self, packs: list[PackSource]) -> Result | None:
        try:
            ((name, spec),) = self.of_role("spec").items()
            day = datetime.date.fromisoformat(self.result.audit.date)
        except ValueError:
            self.found.add("altered", "the audit record lacks its spec or its date")
            return None
        has_envelope = any(figure.id == CAPACITY_ID for figure in self.result.figures)
        policy = Policy(tuple(packs), next(iter(self.of_role("waivers").items()), None), with_capacity=has_envelope)
        files = archive.RecordedFiles(self.of_role("data"), self.inputs, self.found)
        try:
            return check_document(spec, name, files, policy, as_of=day)
        except InputError as error:
            self.found.add(self.cause, f"the recorded inputs are refused when run again: {error.problems[0]}")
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
            self.found.notes.append(
                f"Today's rule packs and version give the verdict {fresh.verdict}, with the differences listed."
                if lines
                else "Today's rule packs and version give the same verdict, statuses and utilizations."
            )
        for line in lines[:_MOST_DIFFERENCES]:
            self.found.add(self.cause, line)
        if lines[_MOST_DIFFERENCES:]:
            self.found.add(self.cause, f"and {len(lines) - _MOST_DIFFERENCES} more differences")
