"""SARIF 2.1.0. Whatever blocks is an error, since viewers hide SARIF's own kind `review`."""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from boltcheck.outputs.overview import LABELS, cited, subject
from boltcheck.problems import Problem
from boltcheck.result import Result
from boltcheck.version import VERSION

INPUT_RULE = "input"
_INPUT = {
    "id": INPUT_RULE,
    "shortDescription": {"text": "The spec and its files can be read and checked"},
    "fullDescription": {"text": "Bad input, an error or an interrupt kept a spec from being checked. This is no pass."},
    "help": {"text": "Fix what the message names, and run the check again."},
}
_FINGERPRINT = "boltcheckFinding/v1"


def _text(message: str) -> dict[str, str]:
    # In SARIF, [text](target) is a link and {0} a placeholder.
    escaped = message.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return {"text": escaped.replace("{", "{{").replace("}", "}}")}


def _fingerprints(seen: Counter[str], *identity: str | None) -> dict[str, str]:
    """What lets a viewer follow a finding from run to run. It holds no line number, and `seen` numbers repeats."""
    digest = hashlib.sha256(json.dumps(identity).encode()).hexdigest()[:32]
    seen[digest] += 1
    return {_FINGERPRINT: f"{digest}:{seen[digest]}"}


def _uri(path: str) -> str:
    place = Path(path)
    if place.is_relative_to(Path.cwd()):
        place = place.relative_to(Path.cwd())
    return place.as_uri() if place.is_absolute() else quote(os.fsencode(place.as_posix()))


def _finding(rule: str, message: str, path: str, line: int | None) -> dict[str, Any]:
    location = {"physicalLocation": {"artifactLocation": {"uri": _uri(path)}, "region": {"startLine": line or 1}}}
    return {"ruleId": rule, "kind": "fail", "level": "error", "message": _text(message), "locations": [location]}


def _joined(findings: Iterable[dict[str, Any]]) -> bytes:
    return ",\n".join(map(json.dumps, findings)).encode()


def findings(result: Result, path: str) -> bytes:
    """The blocking and the waived checks of one result."""
    found, seen = [], Counter[str]()
    for check in result.checks:
        if check.blocks or check.status == "waived":
            message = f"{LABELS[check.status]}: {subject(check)}. {check.message} {check.remedy}"
            finding = _finding(check.id, message, path, check.line)
            finding["partialFingerprints"] = _fingerprints(seen, result.spec.id, check.id, check.load)
            finding["properties"] = {"status": check.status, "connection": result.spec.id, "load": check.load}
            if check.status == "waived":
                finding["level"] = "note"
                finding["suppressions"] = [{"kind": "external", "status": "accepted", "justification": check.remark}]
            found.append(finding)
    return _joined(found)


def error_findings(problems: Sequence[Problem]) -> bytes:
    """The problems of a spec that could not be checked."""
    seen = Counter[str]()
    return _joined(
        _finding(INPUT_RULE, str(problem), problem.file, problem.line)
        | {"partialFingerprints": _fingerprints(seen, _uri(problem.file), INPUT_RULE, problem.field)}
        for problem in problems
    )


def rules(result: Result) -> dict[str, dict[str, Any]]:
    """The descriptions of the rules that `findings` names."""
    return {
        check.id: {
            "id": check.id,
            "shortDescription": _text(check.title),
            "fullDescription": _text(f"Required: {check.title}. Source: {cited(check.source, result.documents)}."),
            "help": _text(cited(check.source, result.documents)),
        }
        for check in result.checks
        if check.blocks or check.status == "waived"
    }


def document(
    fragments: Iterable[bytes], described: dict[str, dict[str, Any]], exit_code: int, verdict: str
) -> Iterator[bytes]:
    """The whole SARIF file, in pieces."""
    run = {
        "tool": {"driver": {"name": "boltcheck", "version": VERSION, "rules": [_INPUT, *described.values()]}},
        "invocations": [{"executionSuccessful": exit_code in (0, 1, 3), "exitCode": exit_code}],
        "properties": {"verdict": verdict},
    }
    yield b'{"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [\n'
    yield json.dumps(run)[:-1].encode() + b', "results": [\n'
    for at, fragment in enumerate(filter(None, fragments)):
        yield b",\n" + fragment if at else fragment
    yield b"\n]}]}\n"
