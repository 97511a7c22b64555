"""The changed spec as a file, checked once more from the place where it is to lie."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from boltcheck.editing import edited
from boltcheck.problems import refusal
from boltcheck.readers.documents import Location, dotted, normal_key
from boltcheck.readers.files import tidy_name
from boltcheck.search.trials import Trials, Variant


def changed_spec(trials: Trials, data: bytes, variant: Variant, *, target_folder: Path) -> bytes:
    """The spec's file with a variant's changes. In another folder, the paths of its data files change to suit."""
    name = trials.document.name
    if variant.table_factors:
        at, factor = next(iter(variant.table_factors.items()))
        message = f"these loads are in a table, which --write leaves alone; multiply them by {factor:g} yourself"
        raise refusal(name, trials.document.line(at), dotted(at), message)
    folder, paths = Path(name).parent, {}
    if not os.path.samefile(folder, target_folder):
        for at, text in _texts(trials.document.data, ()):
            if tidy_name(text) in trials.files.asked_for and not os.path.isabs(text) and _names_a_file(at):
                paths[at] = _path_from(target_folder, folder.resolve() / tidy_name(text))
    return edited(data, name, {**variant.fields, **paths})


def _texts(data: Any, at: Location) -> Iterator[tuple[Location, str]]:
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _texts(value, (*at, key))
    elif isinstance(data, str):
        yield at, data


def _names_a_file(at: Location) -> bool:
    """A load may well be called after its file."""
    return normal_key(str(at[-1])) not in ("name", "id", "title")


def _path_from(folder: Path, file: Path) -> str:
    try:
        return Path(os.path.relpath(file, folder.resolve())).as_posix()
    except ValueError:  # they are on different drives
        return file.as_posix()
