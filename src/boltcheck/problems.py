"""Bad input, located and explained."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

# Control and direction characters could rewrite a terminal line or hide part of a message.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """One line of text with every control character spelt out."""
    return _UNPRINTABLE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def quoted(text: object, limit: int = 60) -> str:
    """A user's text for a message, cut short if it is long."""
    shown = str(text)
    return f"'{shown if len(shown) <= limit else shown[:limit] + '...'}'"


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known name that is most like the word, if any is."""
    import difflib

    by_lower = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.6)
    return by_lower[close[0]] if close else None


def suggest(word: str, known: Iterable[str]) -> str:
    """How to fix a name that is not among `known`."""
    names = list(known)
    close = nearest(word, names)
    if close:
        return f"did you mean '{close}'?"
    return "use one of " + ", ".join(names[:30]) + (", ..." if len(names) > 30 else "")


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input. `message` says what is wrong and how to fix it."""

    file: str
    line: int | None
    field: str
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return printable(": ".join(part for part in (place, self.field, self.message) if part))


class InputError(Exception):
    """The input cannot be used. `problems` lists everything found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(file: str, line: int | None, field: str, message: str) -> InputError:
    """An error with one problem."""
    return InputError([Problem(file, line, field, message)])


class Problems(list[Problem]):
    """Gathers the problems of several steps, so that the user sees them all at once."""

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Keep the problems of an InputError and go on, so that all are reported at once."""
        try:
            yield
        except InputError as error:
            self.extend(error.problems)

    def raise_any(self) -> None:
        """Raise an InputError if there is any problem."""
        if self:
            raise InputError(self)
