"""YAML, built from the parser's events: that keeps lines and text, and bounds depth and aliases."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from boltcheck.problems import quoted
from boltcheck.readers.documents.tree import MAX_DEPTH, MAX_ENTRIES, Document, Location, normal_key

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NUMBERED = re.compile(r": +(#\d+ ?[-x×] ?\d[^,}#\n]*)")
_NULLS = {"~", "null", "Null", "NULL"}


def read_yaml(text: str, document: Document) -> None:
    """Fill the document from YAML, with the line of each value."""
    try:
        _Builder(_events(text), document, text).build()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise document.stop(line, _syntax_message(error, text, line)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise document.stop(line, "this line has a control character; retype it") from None


def _events(text: str) -> Iterator[Any]:
    return iter(_LOADER(text).get_event, None)


def read_shipped_yaml(text: str) -> Any:
    """What a file of boltcheck's own holds. The tests have seen that it is sound, so nothing is checked or located."""
    events = _events(text)
    anchors: dict[str, Any] = {}

    def value(event: Any) -> Any:
        kind = type(event)
        found: Any
        if kind is yaml.ScalarEvent:
            found = event.value
        elif kind is yaml.AliasEvent:
            return anchors[event.anchor]
        elif kind is yaml.SequenceStartEvent:
            found = []
            while type(item := next(events)) is not yaml.SequenceEndEvent:
                found.append(value(item))
        else:
            found = {}
            while type(key := next(events)) is not yaml.MappingEndEvent:
                found[key.value] = value(next(events))
            if "<<" in found:
                found = found.pop("<<") | found
        if event.anchor:
            anchors[event.anchor] = found
        return found

    return value(next(event for event in events if isinstance(event, yaml.NodeEvent)))


def _quote_it(value: str) -> str:
    return f"a # starts a comment in YAML, so this has no value; put it in quotes, like {quoted(value.strip())}"


def _syntax_message(error: yaml.MarkedYAMLError, text: str, line: int) -> str:
    start = error.context_mark.line if error.context_mark else line - 1
    if found := _NUMBERED.search("\n".join(text.split("\n")[start:line])):
        return _quote_it(found[1])
    if re.match(r" *\t", "".join(text.split("\n")[line - 1 : line])):
        return "this line is indented with a tab; YAML needs spaces"
    if "nesting" in (error.problem or ""):
        return "nested too many levels deep; check the brackets"
    entry = f" (the entry starts on line {error.context_mark.line + 1})" if error.context_mark else ""
    return (
        f"not valid YAML: {error.problem}{entry}; check the indentation and brackets, "
        "and put quotes around text that has : # * or a comma in it"
    )


class _Builder:
    def __init__(self, events: Iterator[Any], document: Document, text: str) -> None:
        self.events = events
        self.text = text
        self.document = document
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.entries = 0  # with every alias counted at its full size

    def build(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self.events)
                if self.document.data is None:
                    self.document.data = self.value(first, ()) or None
                elif getattr(first, "value", None) != "":
                    raise self.document.stop(_line(event), "a second document starts here; keep one to a file")

    def value(self, event: Any, location: Location) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, location)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.document.stop(_line(event), f"the tag {quoted(event.tag)} is not allowed; remove it")
        before = self.entries
        self.entries += 1
        result: Any
        if isinstance(event, yaml.ScalarEvent):
            self.entries += len(event.value) // 100
            result = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            result = self.sequence(location)
        else:
            result = self.mapping(location)
        if event.anchor:
            self.anchors[event.anchor] = (result, self.entries - before)
        return result

    def alias(self, event: Any, location: Location) -> Any:
        if event.anchor not in self.anchors:
            raise self.document.stop(_line(event), f"*{event.anchor} has no finished &{event.anchor} above it")
        result, size = self.anchors[event.anchor]
        self.entries += size
        if self.entries > MAX_ENTRIES or len(location) + _depth(result) > MAX_DEPTH:
            limits = f"{MAX_ENTRIES:,} entries or {MAX_DEPTH} levels"
            raise self.document.stop(_line(event), f"aliases expand past {limits}; write the values out")
        return result

    def sequence(self, location: Location) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.document.mark((*location, len(items)), _line(event))
            items.append(self.value(event, (*location, len(items))))
        return items

    def mapping(self, location: Location) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last_key, last = "", None
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.document.stop(_line(key), "a key must be a plain name; check the brackets")
            event = next(self.events)
            if _continues_number(last, key, event):
                entries[last_key] += "," + str(key.value)
                last = key
                continue
            self.document.mark((*location, key.value), _line(key))
            self.refuse_lost_to_comment(event, (*location, key.value))
            value = self.value(event, (*location, key.value))
            if key.value == "<<":
                merged = self.merged(value, _line(key))
            else:
                entries[key.value] = value
            last_key, last = key.value, event if key.value != "<<" else None
        own = set(map(normal_key, entries)) if merged else set()
        return {name: value for name, value in merged.items() if normal_key(name) not in own} | entries

    def refuse_lost_to_comment(self, event: Any, location: Location) -> None:
        """In `thread: #10-32`, YAML sees a comment and no value."""
        is_empty = getattr(event, "value", None) == "" and not event.style
        if is_empty and (found := _NUMBERED.search(self.text.split("\n")[self.document.line(location) - 1])):
            raise self.document.refusal(location, _quote_it(found[1]))

    def merged(self, value: Any, line: int) -> dict[str, Any]:
        parts = value if isinstance(value, list) else [value]
        if not all(isinstance(part, dict) for part in parts):
            raise self.document.stop(line, "<< can only merge in a mapping; point it at one")
        return {name: item for part in reversed(parts) for name, item in part.items()}


def _continues_number(last: Any, key: Any, value: Any) -> bool:
    """In {depth: 0,5 mm}, YAML sees a key '5 mm' with no value. The writer meant one number."""
    return bool(
        isinstance(last, yaml.ScalarEvent)
        and last.end_mark is not None
        and not last.style
        and last.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and key.start_mark.index == last.end_mark.index + 1
        and getattr(value, "value", None) == ""
    )


def _depth(value: Any) -> int:
    if isinstance(value, dict | list):
        return 1 + max(map(_depth, value.values() if isinstance(value, dict) else value), default=0)
    return 0


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
