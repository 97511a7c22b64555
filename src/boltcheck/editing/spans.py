"""Where each value stands in a text of YAML; or of JSON, which is YAML too once its comments are blanked out."""

import re
from collections.abc import Iterator
from dataclasses import field
from typing import Any

import yaml

from boltcheck.classes import mutable

_JSON_STRING_OR_COMMENT = re.compile(r'("(?:[^"\\\n]|\\.)*")|//[^\n]*|/\*.*?\*/', re.DOTALL)
_FENCE = re.compile(r"^```\w*", re.MULTILINE)
_ANCHOR = re.compile(r"&[^\s,\]}]+\s+")
_AFTER_DECIMAL_COMMA = re.compile(r"(?<=\d)(,\d[^,:{}\[\]\n#]*(?<!\s))+(?=\s*[,}])")
_UP_TO_DASH = re.compile(r"(?:\s|#[^\n]*)*+(?=-)")


@mutable
class Span:
    """One value, from `start` to `end`. Its entry starts earlier, at its key or its dash."""

    start: int
    end: int
    entry_start: int = 0
    key_end: int | None = None
    quote: str = ""
    is_collection: bool = False
    is_block: bool = False  # a collection without brackets
    entries: dict[str | int, "Span"] = field(default_factory=dict)


def spans_of(text: str, *, is_json: bool) -> Span:
    """The span of the whole spec, with all others in it."""
    # One sign for one, so that every place stays where it is.
    plain = _FENCE.sub(lambda found: " " * len(found[0]), text.replace("\u00a0", " "))
    if is_json:
        plain = _JSON_STRING_OR_COMMENT.sub(lambda found: found[1] or " " * len(found[0]), plain)
    plain = re.sub("[\t\x1a\udc80-\udcff]", " ", plain)
    events = yaml.parse(plain, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    first = next(event for event in events if isinstance(event, yaml.MappingStartEvent))
    return _SpanReader(plain, events, is_json=is_json).read(first)


class _SpanReader:
    def __init__(self, text: str, events: Iterator[Any], *, is_json: bool) -> None:
        self.text, self.events, self.is_json = text, events, is_json

    def read(self, event: Any) -> Span:
        start, end = event.start_mark.index, event.end_mark.index
        span = Span(start, end, entry_start=start)
        if event.anchor and (anchor := _ANCHOR.match(self.text, start)):
            span.start = min(anchor.end(), end)
        if isinstance(event, yaml.CollectionStartEvent):
            span.is_collection, span.is_block = True, not event.flow_style
            last = self._mapping(span) if isinstance(event, yaml.MappingStartEvent) else self._list(span)
            span.end = span.end if span.is_block else last.end_mark.index
        elif isinstance(event, yaml.ScalarEvent):
            span.quote = event.style if event.style in ("'", '"') and event.value else ""
            span.end = span.start + len(self.text[span.start : end].rstrip())
        return span

    def _mapping(self, mapping: Span) -> Any:
        read_up_to = 0
        while not isinstance(key := next(self.events), yaml.CollectionEndEvent):
            value = self.read(next(self.events))
            if key.start_mark.index < read_up_to:  # in {depth: 0,5 mm}, YAML takes 5 mm for a key
                continue
            value.entry_start, value.key_end = key.start_mark.index, key.end_mark.index
            if not mapping.is_block and not self.is_json and (rest := _AFTER_DECIMAL_COMMA.match(self.text, value.end)):
                value.end = rest.end()
            mapping.entries[key.value] = value
            mapping.end = read_up_to = value.end
        return key

    def _list(self, items: Span) -> Any:
        read_up_to = items.start
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            item = items.entries[len(items.entries)] = self.read(event)
            if items.is_block:
                gap = _UP_TO_DASH.match(self.text, read_up_to)
                item.entry_start = gap.end() if gap else self.text.rindex("-", 0, item.entry_start)
            items.end = read_up_to = item.end
        return event
