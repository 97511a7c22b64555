"""JUnit XML: a suite for each spec and a case for each check. Only a pass is a bare, passing case."""

import re
from collections.abc import Iterable, Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from boltcheck.outputs.overview import LABELS, connection, subject
from boltcheck.problems import Problem, printable
from boltcheck.result import Result

_TAGS = {
    "fail": "failure",
    "review": "failure",
    "incomplete": "failure",
    "waived": "skipped",
    "not_applicable": "skipped",
}
_COUNTS = {"tests": "testcase", "failures": "*/failure", "errors": "*/error", "skipped": "*/skipped"}


def _finish(suite: Element) -> bytes:
    suite.attrib |= {name: str(len(suite.findall(path))) for name, path in _COUNTS.items()}
    indent(suite)
    return tostring(suite, encoding="unicode").encode() + b"\n"


def suite(result: Result, path: str) -> bytes:
    """One result as a test suite, with a case for each check."""
    name = connection(result.spec)
    root = Element("testsuite", name=name, file=printable(path))
    SubElement(SubElement(root, "properties"), "property", name="verdict", value=result.verdict)
    for check in result.checks:
        case = SubElement(
            root, "testcase", classname=name, name=printable(subject(check)), file=printable(path), line=str(check.line)
        )
        if check.status in _TAGS:
            outcome = SubElement(
                case, _TAGS[check.status], message=printable(f"{LABELS[check.status]}: {check.message}")
            )
            if check.blocks:
                outcome.set("type", check.status)
                outcome.text = printable(f"{check.title}. {check.message} {check.remedy}")
    return _finish(root)


def error_suite(path: str, problems: Sequence[Problem]) -> bytes:
    """The test suite of a spec that could not be checked."""
    root = Element("testsuite", name=printable(path), file=printable(path))
    case = SubElement(root, "testcase", classname=printable(path), name="input")
    SubElement(case, "error", message=str(problems[0]), type="not_checked").text = "\n".join(map(str, problems))
    return _finish(root)


def counts(fragment: bytes) -> dict[str, int]:
    """The totals of a suite that this module has written."""
    found = re.search(rb' tests="(\d+)" failures="(\d+)" errors="(\d+)" skipped="(\d+)">', fragment)
    assert found is not None
    return dict(zip(_COUNTS, map(int, found.groups()), strict=True))


def document(suites: Iterable[bytes], totals: dict[str, int]) -> Iterator[bytes]:
    """The whole JUnit file, in pieces."""
    attributes = "".join(f' {name}="{count}"' for name, count in totals.items())
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="boltcheck"{attributes}>\n'.encode()
    yield from suites
    yield b"</testsuites>\n"
