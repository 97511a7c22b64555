"""The fonts of a PDF. Only those in typefaces/ are used, so that a report is the same on every machine."""

import html
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

TYPEFACES = Path(__file__).parent / "typefaces"
_ALWAYS = ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSansMono.ttf")
# Whatever is not Latin, Greek, Cyrillic, punctuation or a symbol.
_OTHER_SCRIPT = re.compile("[\u0530-\u1cff\u2c00-\U0010ffff]")

# Hinting differs between versions of FreeType, and `locl` picks letter forms by the machine's language.
_SETTINGS = b"""<fontconfig>
<alias binding="same"><family>monospace</family><prefer><family>DejaVu Sans Mono</family></prefer></alias>
<match target="pattern">
  <edit name="family" mode="append_last" binding="strong"><string>DejaVu Sans</string></edit>
  <edit name="hinting" mode="assign"><bool>false</bool></edit>
  <edit name="fontfeatures" mode="append"><string>locl off</string></edit>
</match>
</fontconfig>"""
_MORE_BINDINGS = """
FcConfig * FcConfigCreate (void);
FcConfig * FcConfigReference (FcConfig *config);
FcBool FcConfigSetCurrent (FcConfig *config);
"""
_IN_USE = threading.Lock()


def font_files(page: str, *, own_templates: bool) -> list[Path]:
    """The files that this page may need. Reading the large ones would slow every report."""
    needs_all = own_templates or _OTHER_SCRIPT.search(html.unescape(page))
    others = sorted({path.name for path in TYPEFACES.glob("*.ttf")} - set(_ALWAYS)) if needs_all else []
    return [TYPEFACES / name for name in (*_ALWAYS, *others)]


@cache
def _libraries() -> Any:
    """WeasyPrint's bindings, with the functions of Fontconfig that they lack."""
    from weasyprint.text import ffi as libraries

    libraries.ffi.cdef(_MORE_BINDINGS, override=True)
    return libraries


@contextmanager
def only_fonts(files: list[Path]) -> Iterator[Any]:
    """A WeasyPrint font configuration that knows these files, and none of the machine's fonts or settings.

    @font-face would not do: the machine's fonts would still stand in for missing characters, and win on equal names.
    """
    from weasyprint.text.fonts import FontConfiguration

    libraries = _libraries()
    ffi, fontconfig = libraries.ffi, libraries.fontconfig
    config = ffi.gc(fontconfig.FcConfigCreate(), fontconfig.FcConfigDestroy)
    fontconfig.FcConfigParseAndLoadFromMemory(config, _SETTINGS, True)
    for path in files:
        if not fontconfig.FcConfigAppFontAddFile(config, str(path).encode(errors="surrogateescape")):
            raise OSError(f"{path}: this font cannot be read; install boltcheck again")
    fonts = FontConfiguration()
    fonts._config = config  # where a company template's @font-face is added
    libraries.pangoft2.pango_fc_font_map_set_config(ffi.cast("PangoFcFontMap *", fonts.font_map), config)
    # Pango also consults the process's current configuration, so ours stands in for it meanwhile.
    with _IN_USE:
        machines = ffi.gc(fontconfig.FcConfigReference(ffi.NULL), fontconfig.FcConfigDestroy)
        fontconfig.FcConfigSetCurrent(config)
        try:
            yield fonts
        finally:
            fontconfig.FcConfigSetCurrent(machines)


def text_layout_version() -> str:
    """The version of Pango, which breaks the lines and places the letters."""
    number = _libraries().pango.pango_version()
    return f"{number // 10000}.{number // 100 % 100}.{number % 100}"
