"""About how much room a text takes in DejaVu Sans, so that page one can be fitted without laying it out."""

import math

_MM_PER_POINT = 25.4 / 72
_LINE_HEIGHT = 1.35
_SPACE, _USUAL, _CAPITAL, _IDEOGRAPH = 0.32, 0.635, 0.72, 1.0  # widths, in units of the font's size
_WIDTHS = (
    dict.fromkeys("ijl'", 0.28)
    | dict.fromkeys(".,;:/IJ", 0.33)
    | dict.fromkeys("ftr()[]-", 0.39)
    | dict.fromkeys("sczk_", 0.54)
    | dict.fromkeys("aeovxy", 0.61)
    | dict.fromkeys("w<>=≤≥×+", 0.84)
    | dict.fromkeys("mMW%@…", 0.98)
)
_BOLD = 1.14


def width(text: str) -> float:
    """The text's width, in units of the font's size."""
    return sum(
        _WIDTHS.get(letter)
        or (_SPACE if letter == " " else _IDEOGRAPH if letter > "\u2e7f" else _CAPITAL if letter.isupper() else _USUAL)
        for letter in text
    )


def height(text: str, *, room: float, points: float, bold: bool = False) -> float:
    """The height in mm of the text, broken between words into lines that are `room` mm long."""
    size = points * _MM_PER_POINT
    line = room / size / (_BOLD if bold else 1)
    lines, used = 1, -_SPACE
    for word in map(width, text.split()):
        used += _SPACE + word
        if used > line:
            more = math.ceil(word / line)
            lines, used = lines + more - (used == word), word - (more - 1) * line
    return lines * size * _LINE_HEIGHT
