"""Whether two drawings, or two embedded fonts, look the same although their bytes differ.

Other builds of Pango and HarfBuzz may round a letter's place otherwise, and pack a font in another way.
"""

import io
import math
import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any

_PLACE_TOLERANCE = 0.05  # in units of the drawing, which are about a quarter of a millimetre
_SPACING_TOLERANCE = 30  # in thousandths of the font's size, summed along a line
_NUMBER = rb"-?\d{1,6}(?:\.\d{1,20})?"
_PLACING = re.compile(rb"(?:%s )+(?:m|l|c|re|cm|Tm)" % _NUMBER)
_TEXT = re.compile(rb"\[(?:%s)?(?:<(?:[0-9a-f]{4})*>(?:%s)?)+\] TJ" % (_NUMBER, _NUMBER))
_FONT_HEADER = ("tableVersion", "magicNumber", "unitsPerEm", "glyphDataFormat")
_FONT_PROGRAMS = ("fpgm", "prep", "cvt ")
# These hold names and measures, and cannot change a letter's shape.
_HARMLESS_TABLES = {"cmap", "name", "post", "OS/2", "gasp", "GDEF", "MATH", "FFTM", "kern", "vhea", "vmtx"}


def same_drawing(drawing: bytes, expected: bytes) -> bool:
    """Whether both content streams take the same steps, one to a line, with each mark in the same place to the eye.

    A line that differs must be spelt plainly, since viewers read odd numbers each in their own way.
    """
    drift = 0.0  # of the axes, which would otherwise add up from step to step
    for line, wanted in zip_longest(drawing.splitlines(), expected.splitlines(), fillvalue=b"?"):
        if line == wanted:
            continue
        if _TEXT.fullmatch(line) and _TEXT.fullmatch(wanted):
            pairs = zip_longest(_glyphs(line), _glyphs(wanted), fillvalue=(None, 0.0))
            if not all(a[0] == b[0] and abs(a[1] - b[1]) <= _SPACING_TOLERANCE for a, b in pairs):
                return False
            continue
        shift = _shift(line, wanted)
        drift += shift if line.endswith(b"cm") else 0
        if shift > _PLACE_TOLERANCE or drift > 10 * _PLACE_TOLERANCE:
            return False
    return True


def _shift(line: bytes, wanted: bytes) -> float:
    """How far a step is from where it should be. Any other difference counts as infinitely far."""
    if not (_PLACING.fullmatch(line) and _PLACING.fullmatch(wanted)):
        return math.inf
    (*numbers, operator), (*wanted_numbers, wanted_operator) = line.split(), wanted.split()
    scales = 4 if operator in (b"cm", b"Tm") else 0
    if (operator, len(numbers), numbers[:scales]) != (wanted_operator, len(wanted_numbers), wanted_numbers[:scales]):
        return math.inf
    return max(abs(float(a) - float(b)) for a, b in zip(numbers, wanted_numbers, strict=True))


def _glyphs(line: bytes) -> Iterator[tuple[bytes, float]]:
    """Each glyph, and the end of the text, with the spacing that was added before it."""
    spacing = 0.0
    for glyphs, number in re.findall(rb"<(\w*)>|(" + _NUMBER + rb")", line):
        spacing += float(number or 0)
        yield from ((glyphs[at : at + 4], spacing) for at in range(0, len(glyphs), 4))
    yield b"", spacing


def same_font(font: bytes, expected: bytes, glyphs: Iterable[int]) -> bool:
    """Whether both TrueType fonts draw each of these glyphs alike."""
    from fontTools.ttLib import TTFont

    given, wanted = (TTFont(io.BytesIO(each)) for each in (font, expected))
    if "glyf" not in wanted or set(given.keys()) - _HARMLESS_TABLES != set(wanted.keys()) - _HARMLESS_TABLES:
        return False
    if given.reader.numTables != len(given.reader.tables):  # of two tables with one name, a viewer may take either
        return False
    if given.sfntVersion != wanted.sfntVersion or any(
        getattr(given["head"], name) != getattr(wanted["head"], name) for name in _FONT_HEADER
    ):
        return False
    if any(given.getTableData(tag) != wanted.getTableData(tag) for tag in _FONT_PROGRAMS if tag in wanted):
        return False
    return all(_outline(given, glyph) == _outline(wanted, glyph) for glyph in glyphs)


def _outline(font: Any, number: int) -> Any:
    if number >= font["maxp"].numGlyphs:  # a character that no font has
        return None
    name = font.getGlyphName(number)
    glyph = font["glyf"][name]
    points, ends, flags = glyph.getCoordinates(font["glyf"])
    program = glyph.program.getBytecode() if hasattr(glyph, "program") else b""
    on_curve = [flag & 1 for flag in flags]
    parts = [(part.flags, _outline(font, font.getGlyphID(part.glyphName))) for part in getattr(glyph, "components", ())]
    # A false left edge would move the glyph. Subsetters may round a true one either way.
    edge_error = round((glyph.xMin - min(x for x, _ in points)) / 16) if len(points) else 0
    return list(points), list(ends), on_curve, parts, program, edge_error, font["hmtx"][name]
