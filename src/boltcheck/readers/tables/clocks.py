"""Dates and clock times, as seconds."""

import datetime
import re
from dataclasses import field

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import mutable
from boltcheck.patterns import lazy_pattern

DAY = 86_400
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
DATE = (
    r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)"
    r"|\d\d?[- /][a-z]{3,9}[- /](?:\d{4}|\d\d)|[a-z]{3,9} \d\d?,? \d{4}|\d{1,5} days?(?=,? \d+:)"
)
_CLOCK = lazy_pattern(
    rf"""(?P<date>{DATE.replace(" ", "[ ]").replace("[-[ ]/]", "[- /]")})?
        (?:(?(date)(?:T|,?[ ]+|_))
           (?P<first>\d{{1,4}}):(?P<second>\d\d)(?::(?P<third>\d\d))?(?:(?:[.,]|:(?=\d{{3}}))(?P<fraction>\d+))?
           [ ]?(?P<half>[ap]m)?[ ]?(?:Z|UTC|GMT|(?P<zone>[-+]\d\d)(?::?(?P<zone_minutes>\d\d))?)?)?""",
    re.IGNORECASE | re.ASCII | re.VERBOSE,
)
ISO_WITHOUT_ZONE = lazy_pattern(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(\.\d{1,9})?", re.ASCII)
_EPOCH = datetime.date(1970, 1, 1)
_MIDNIGHT_STEP = 3600  # a time of day that seems to fall back by all but this much has passed midnight


def is_clock(text: str) -> bool:
    """A date, a time of day, or both."""
    found = _CLOCK.fullmatch(text) if text else None
    return found is not None and (not found["date"] or bool(_days(found["date"])))


def clock_parts(text: str) -> tuple[bool, bool]:
    """Whether the text has a date, and whether it has a time of day."""
    found = _CLOCK.fullmatch(text)
    return bool(found and found["date"]), bool(found and found["first"])


def _days(date: str) -> dict[str, int]:
    """The days since 1970, for each order of day and month in which the date exists."""
    parts = re.findall(r"\d+|[a-z]+", date.lower())
    name = next((part for part in parts if part.isalpha()), None)
    numbers = [int(part) for part in parts if part.isdigit()]
    if name in ("day", "days"):  # a duration
        return dict.fromkeys(("day first", "month first"), numbers[0])
    if name:
        if name[:3] not in _MONTHS:
            return {}
        day_first = month_first = (numbers[1], _MONTHS.index(name[:3]) + 1, numbers[0])
    elif len(parts[0]) == 4:
        day_first = month_first = (numbers[0], numbers[1], numbers[2])
    else:
        day_first = (numbers[2], numbers[1], numbers[0])
        month_first = day_first if "." in date else (numbers[2], numbers[0], numbers[1])
    days = {}
    for order, (year, month, day) in (("day first", day_first), ("month first", month_first)):
        try:
            days[order] = (datetime.date(year + 2000 if year < 100 else year, month, day) - _EPOCH).days
        except ValueError:
            continue
    return days


@mutable
class Clock:
    """Reads a column of clock times. Whether day or month comes first is only known at the end."""

    dates: dict[str, int] = field(default_factory=lambda: {"": 0})  # each date as written, and its place
    has_date: bool = False
    has_two_parts: bool = False  # 10:05, which may be hours or minutes

    def read(self, text: str) -> tuple[float, int]:
        """The seconds, and the place of the date that is still to be added. Raises ValueError."""
        found = _CLOCK.fullmatch(text) if text else None
        date = (found["date"] or "") if found else ""
        if not found or (date not in self.dates and not _days(date)):
            raise ValueError("this is not a date or a clock time like the others; fix it")
        self.has_date = self.has_date or bool(date)
        return self._seconds(found) if found["first"] else 0.0, self.dates.setdefault(date, len(self.dates))

    def _seconds(self, found: re.Match[str]) -> float:
        first, second, fraction = int(found["first"]), int(found["second"]), float(f"0.{found['fraction'] or 0}")
        if found["third"] is None and found["fraction"]:
            return 60 * first + second + fraction
        if found["third"] is None and not found["half"]:
            self.has_two_parts = True
        if found["half"]:
            first = first % 12 + (12 if found["half"].lower() == "pm" else 0)
        offset = 3600 * abs(int(found["zone"] or 0)) + 60 * int(found["zone_minutes"] or 0)
        if (found["zone"] or "").startswith("-"):
            offset = -offset
        return 3600 * first + 60 * second + int(found["third"] or 0) + fraction - offset

    def elapsed(self, seconds: NDArray[np.float64], dates: NDArray[np.int32]) -> tuple[NDArray[np.float64], str]:
        """The seconds since the first row, and what keeps their length in doubt, if anything."""
        if not self.has_date:
            passed_midnight = np.diff(seconds, prepend=seconds[0]) < _MIDNIGHT_STEP - DAY
            doubt = "these times may be hours and minutes, or minutes and seconds" if self.has_two_parts else ""
            return seconds + DAY * np.cumsum(passed_midnight) - seconds[0], doubt
        days = [_days(date) if date else {"day first": 0, "month first": 0} for date in self.dates]
        orders = [order for order in ("day first", "month first") if all(order in each for each in days)]
        if not orders:
            raise ValueError("some dates have the day first and others the month; write them as year-month-day")
        readings = [seconds + DAY * np.array([float(each[order]) for each in days])[dates] for order in orders]
        rising = [times - times[0] for times in readings if (np.diff(times) >= 0).all()] or [readings[0]]
        differ = not np.array_equal(rising[0], rising[-1])
        return min(rising, key=lambda times: times[-1]), "these dates may have the day or the month first" * differ
