"""Edits to the text of YAML or JSON. Each touches only the value or the entry that it is about."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from boltcheck.editing.changes import REMOVED, Changes
from boltcheck.editing.spans import Span, spans_of
from boltcheck.editing.writing import INDENT, block_lines, entry_lines, item_lines, on_one_line, wants_block
from boltcheck.readers.documents import Location

_LINE_END = re.compile(r"\r*\n|\r|\Z")
_COMMENT = re.compile(r"(?:^|\s)#")
_COMMA = re.compile(r"\s*,[ ]*")


class _Edit(NamedTuple):
    start: int
    end: int
    new: str


class YamlText:
    """A text, and where its values stand. Its methods raise LookupError for a change that they cannot make."""

    def __init__(self, text: str, *, is_json: bool) -> None:
        self.text, self.is_json = text, is_json
        self.root = spans_of(text, is_json=is_json)
        self.new_line = "\r\n" if "\r\n" in text else "\n"

    def edited(self, changes: Changes, wanted: Any) -> str:
        """The text with these changes. `wanted` is the whole spec as it is with them."""
        edits: dict[tuple[_Edit, Location], None] = {}
        for location, value in changes.items():
            edits |= dict.fromkeys(self._edits(location, wanted, is_removal=value is REMOVED))
        # Where several insert at one place, the innermost comes first, so that it stays in its own section.
        ordered = sorted(edits, key=lambda each: (each[0].start, each[0].end, -len(each[1])))
        pieces, done = [], 0
        for edit, _ in ordered:
            if edit.start >= done:  # one that overlaps waits for the next round
                pieces += [self.text[done : edit.start], edit.new]
                done = edit.end
        return "".join(pieces) + self.text[done:]

    def _edits(self, location: Location, wanted: Any, *, is_removal: bool) -> Iterator[tuple[_Edit, Location]]:
        """The edits for one change, each with the place that it is for."""
        holder, span, depth = self.root, self.root, 0
        while depth < len(location) and location[depth] in span.entries:
            holder, span, depth = span, span.entries[location[depth]], depth + 1
        if is_removal and depth == len(location):
            edits = self._removal(holder, span)
        elif depth == len(location) or not span.entries:  # an alias has no entries, so it is written out whole
            edits = self._replacement(holder, span, _value_at(wanted, location[:depth]), depth=depth)
        else:  # a new entry, or one that a merge has brought in
            depth += 1
            edits = self._insertion(span, location[depth - 1], _value_at(wanted, location[:depth]), depth=depth)
        return ((edit, location[:depth]) for edit in edits)

    def _line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def _line_end(self, at: int) -> int:
        found = _LINE_END.search(self.text, at)
        assert found is not None
        return found.start()

    def _below(self, at: int, lines: Iterable[str], *, like: Span) -> _Edit:
        """New lines after the one that `at` is on, indented like an entry."""
        indent = re.sub(r"[^\t]", " ", self.text[self._line_start(like.entry_start) : like.entry_start])
        end = self._line_end(at)
        return _Edit(end, end, "".join(self.new_line + indent + line for line in lines))

    def _replacement(self, holder: Span, span: Span, value: Any, *, depth: int) -> Iterator[_Edit]:
        is_blank = span.start == span.end
        if span.key_end is not None and holder.is_block and not span.entries and wants_block(value, depth=depth):
            yield _Edit(span.key_end, span.end, ":")
            yield self._below(span.end, (INDENT + line for line in block_lines(value, depth=depth)), like=span)
            return
        new = on_one_line(value, is_json=self.is_json, quote=span.quote)
        if span.key_end is not None and (span.is_block or is_blank):
            yield _Edit(span.key_end, span.end, f": {new}")
        else:
            yield _Edit(span.start, span.end, f" {new}" if is_blank else new)

    def _insertion(self, holder: Span, key: str | int, value: Any, *, depth: int) -> Iterator[_Edit]:
        siblings = list(holder.entries.values())
        last = siblings[-1]
        if not holder.is_block:
            yield from self._insertion_in_brackets(holder, last, key, value)
        elif isinstance(key, int):
            lines = item_lines(value, depth=depth) if last.is_block else [f"- {on_one_line(value)}"]
            yield self._below(last.end, lines, like=last)
        else:
            if depth == 1 and isinstance(value, str):  # it joins the other plain fields, above the sections
                last = next((each for each in reversed(siblings) if not each.is_collection), last)
            yield self._below(last.end, entry_lines(key, value, depth=depth), like=last)

    def _insertion_in_brackets(self, holder: Span, last: Span, key: str | int, value: Any) -> Iterator[_Edit]:
        entry = on_one_line([value] if isinstance(key, int) else {key: value}, is_json=self.is_json)[1:-1]
        has_own_line = not self.text[self._line_start(last.entry_start) : last.entry_start].strip()
        if not has_own_line or self._line_end(last.end) >= holder.end:
            yield _Edit(last.end, last.end, f", {entry}")
        elif _COMMA.match(self.text, last.end):
            yield self._below(last.end, [f"{entry},"], like=last)
        else:  # the comment after the last entry stays with it
            below = self._below(last.end, [entry], like=last)
            yield _Edit(last.end, below.end, "," + self.text[last.end : below.end] + below.new)

    def _removal(self, holder: Span, span: Span) -> Iterator[_Edit]:
        if not holder.is_block:
            yield from self._removal_in_brackets(holder, span)
            return
        line_start, line_end = self._line_start(span.entry_start), self._line_end(span.end)
        entry = self.text[span.entry_start : line_end]
        if _COMMENT.search(entry):  # the entry becomes a comment too, so that its own still makes sense
            indented = re.compile(rf"(?<=\n) {{0,{span.entry_start - line_start}}}")
            yield _Edit(span.entry_start, line_end, "# " + indented.sub(r"\g<0># ", entry))
        elif self.text[line_start : span.entry_start].strip():  # it follows a dash, so what is next moves up
            yield _Edit(span.entry_start, len(self.text) - len(self.text[line_end:].lstrip()), "")
        else:
            yield self._whole_lines(span.entry_start, span.end)

    def _removal_in_brackets(self, holder: Span, span: Span) -> Iterator[_Edit]:
        comma = _COMMA.match(self.text, span.end)
        start, end = span.entry_start, comma.end() if comma else span.end
        if not comma:
            previous = max((each.end for each in holder.entries.values() if each.end <= start), default=holder.start)
            if before := _COMMA.match(self.text, previous):
                yield _Edit(previous, start if before.end() == start else self.text.index(",", previous) + 1, "")
        is_alone = not (self.text[self._line_start(start) : start] + self.text[end : self._line_end(end)]).strip()
        yield self._whole_lines(start, end) if is_alone else _Edit(start, end, "")

    def _whole_lines(self, start: int, end: int) -> _Edit:
        line_end = _LINE_END.search(self.text, end)
        assert line_end is not None
        return _Edit(self._line_start(start), line_end.end(), "")


def _value_at(data: Any, location: Location) -> Any:
    for key in location:
        data = data[key]
    return data
