"""How a report is presented. None of it changes a result."""

import base64
import io
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from boltcheck.problems import refusal
from boltcheck.units import System

MAX_LOGO_BYTES = 2_000_000
Paper = Literal["a4", "letter"]


@dataclass(frozen=True)
class ReportOptions:
    """How a report looks. None of this changes a result."""

    units: System | None = None  # None follows the spec
    paper: Paper = "a4"
    logo: bytes | None = None
    templates: Path | None = None


def logo_type(data: bytes, name: str = "logo") -> str:
    """The logo's media type. Raises InputError unless it is a sound PNG, JPEG or SVG."""
    from xml.etree import ElementTree

    from PIL import Image

    try:
        if data.startswith((b"\x89PNG", b"\xff\xd8")):
            with Image.open(io.BytesIO(data)) as image:
                if image.width * image.height <= 25_000_000:
                    image.load()
                    return "image/png" if image.format == "PNG" else "image/jpeg"
        elif b"<!ENTITY" not in data and ElementTree.fromstring(data).tag.endswith("svg"):
            return "image/svg+xml"
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        pass
    raise refusal(
        name, None, "", "this is not a sound PNG, JPEG or SVG picture of at most 25 megapixels; save it again"
    )


def logo_address(data: bytes) -> str:
    """The logo as a data address, so that the report fetches nothing."""
    return f"data:{logo_type(data)};base64,{base64.b64encode(data).decode()}"
