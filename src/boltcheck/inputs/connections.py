"""The names of drill-string connections, as people write them."""

import re
import unicodedata
from fractions import Fraction

from boltcheck.patterns import lazy_pattern

_STYLES = {
    "REG": "REG",
    "REGULAR": "REG",
    "R": "REG",
    "FH": "FH",
    "FULLHOLE": "FH",
    "IF": "IF",
    "INTERNALFLUSH": "IF",
    "XH": "XH",
    "EH": "XH",
    "EXTRAHOLE": "XH",
    "XHOLE": "XH",
    "SH": "SH",
    "SLIMHOLE": "SH",
    "DSL": "DSL",
    "DOUBLESTREAMLINE": "DSL",
}
_LONGEST_NAME = 60
_FILLERS = lazy_pattern(r"""\bAPI\b|(?<![A-Z])IN(?:CH)?\b\.?|["'”′]""")
_VULGAR_FRACTION = lazy_pattern("([¼½¾⅛⅜⅝⅞])")
_NUMBERED = lazy_pattern(r"N\.?C\.?[ -]*(\d\d)")
_SIZED = lazy_pattern(r"(?P<whole>\d)(?:[ .-]*(?P<fraction>[1357]/[248])|[.,](?P<decimals>\d+))?(?P<style>[A-Z .-]+)")


def standard_connection(text: str) -> str:
    """The name as the catalogue spells it: 'api nc-50' is 'NC50', and '6.625" Regular' is '6-5/8 REG'.

    Two names, as in 'NC50 (4-1/2 IF)', are each spelt so. Any other text is returned as it is.
    """
    if len(text) > _LONGEST_NAME:
        return text
    if both := re.fullmatch(r"([^()]+)\(([^()]+)\)", text):
        return f"{standard_connection(both[1].strip())} ({standard_connection(both[2].strip())})"
    plain = unicodedata.normalize("NFKC", _VULGAR_FRACTION.sub(r" \1", text)).upper()
    plain = _FILLERS.sub(" ", re.sub("[‐–—_]", "-", plain.replace("⁄", "/"))).strip(" -")
    if numbered := _NUMBERED.fullmatch(plain):
        return f"NC{numbered[1]}"
    sized = _SIZED.fullmatch(plain)
    style = _STYLES.get(re.sub(r"\W", "", sized["style"])) if sized else None
    if sized is None or style is None:
        return text
    part = Fraction(sized["fraction"] or f"0.{sized['decimals'] or 0}")
    return f"{sized['whole']}-{part} {style}" if part else f"{sized['whole']} {style}"
