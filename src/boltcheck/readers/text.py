"""Bytes to text, for files as editors and spreadsheets save them."""

import codecs
import re

from boltcheck.problems import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF32_BE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF8, "utf-8-sig", "UTF-8"),
    (codecs.BOM_UTF16_LE, "utf-16", "UTF-16"),
    (codecs.BOM_UTF16_BE, "utf-16", "UTF-16"),
)
_BINARY = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")


def detect_encoding(data: bytes) -> tuple[str, str]:
    """The codec for `data`, and its name for a report."""
    for mark, codec, label in _MARKS:
        if data.startswith(mark):
            return codec, label
    head = data[:400]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > min(even, odd) * 4:
        return ("utf-16-le" if odd > even else "utf-16-be"), "UTF-16"
    if not data.isascii():
        try:
            data.decode()
        except UnicodeDecodeError:
            return "cp1252", "Windows-1252"
    return "utf-8", "UTF-8"


def decode(data: bytes, name: str) -> tuple[str, str]:
    """The text with \\n line ends, and the name of its encoding."""
    codec, label = detect_encoding(data)
    try:
        # Five bytes have no character in Windows-1252; they can only be in a title or a comment.
        text = data.decode(codec, "replace" if codec == "cp1252" else "strict")
    except UnicodeDecodeError:
        raise refusal(name, 1, "", f"this is not valid {label} text; save it again as UTF-8") from None
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if found := _BINARY.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise refusal(name, line, "", "this is a binary file, not text; save it as plain text")
    return text, label
