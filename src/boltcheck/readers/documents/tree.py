"""A parsed file: nested mappings, lists and text, with the line of every entry."""

import re
from dataclasses import field
from functools import lru_cache
from typing import Any

from boltcheck.classes import mutable
from boltcheck.problems import InputError, Problem, Problems

Location = tuple[str | int, ...]

MAX_DEPTH = 24
MAX_ENTRIES = 200_000


@lru_cache(maxsize=4096)
def normal_key(key: str) -> str:
    """Keys ignore case, and take a space or a hyphen for an underscore."""
    return re.sub(r"[\s-]+", "_", key.strip().lower())


@lru_cache(maxsize=1024)
def dotted(location: Location) -> str:
    """A field's name in messages. Lists count from 1, as people do."""
    parts = (f"[{part + 1}]" if isinstance(part, int) else f".{part[:60]}" for part in location)
    return "".join(parts).removeprefix(".")


@lru_cache(maxsize=1024)
def location_of(field: str) -> Location:
    """The reverse of `dotted`."""
    return tuple(key or int(index) - 1 for index, key in re.findall(r"\[(\d+)\]|([^.\[]+)", field))


@lru_cache(maxsize=1024)
def _normal(location: Location) -> Location:
    return tuple(part if isinstance(part, int) else normal_key(part) for part in location)


@mutable
class Document:
    """Every scalar is text as typed; an explicit null is None and an empty value is ''."""

    name: str
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    # Faults that do not stop the reading, so that they are reported together with the fields' own.
    problems: Problems = field(default_factory=Problems)

    def mark(self, location: Location, line: int) -> None:
        """Record where an entry is, and stop at a file that no spec could be."""
        if len(location) > MAX_DEPTH:
            raise self.stop(line, f"nested more than {MAX_DEPTH} levels deep; check the brackets")
        if len(self.lines) > MAX_ENTRIES:
            raise self.stop(line, f"more than {MAX_ENTRIES:,} entries; put long tables in a data file")
        location = _normal(location)
        if location in self.lines:
            repeat = f"this key is repeated (first on line {self.lines[location]}); keep one"
            if not any(dotted(location).startswith(problem.field) for problem in self.problems):
                self.problems.append(Problem(self.name, line, dotted(location), repeat))
        self.lines[location] = line

    def line(self, location: Location) -> int:
        """The line of the entry, or of the nearest entry that holds it."""
        location = _normal(location)
        while location and location not in self.lines:
            location = location[:-1]
        return self.lines.get(location, 1)

    def problem(self, location: Location, message: str) -> Problem:
        """A problem at a place in the document."""
        return Problem(self.name, self.line(location), dotted(location), message)

    def refusal(self, location: Location, message: str) -> InputError:
        """An error with that one problem."""
        return InputError([self.problem(location, message)])

    def stop(self, line: int, message: str) -> InputError:
        """An error for a fault that ends the reading, with the problems found before it."""
        return InputError([*self.problems, Problem(self.name, line, "", message)])

    def typed(self, location: Location) -> Any:
        """What the file holds at `location`, or None."""
        found = self.data
        for part in location:
            if isinstance(found, dict) and isinstance(part, str):
                found = found.get(part) or next((found[key] for key in found if normal_key(key) == part), None)
            elif isinstance(found, list) and isinstance(part, int) and part < len(found):
                found = found[part]
            else:
                return None
        return found
