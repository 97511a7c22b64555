"""What the run of the manual's commands leaves out of docs/extending.md: its method, and that its lists are whole."""

import re
import sys
import typing
from pathlib import Path

from boltcheck import methods
from boltcheck.engine import expression
from boltcheck.engine.pack_format import PackFile
from boltcheck.inputs.field_types import type_names
from boltcheck.readers.model import Model, keys_of

from support import ROOT

PAGE = (ROOT / "docs/extending.md").read_text()


def keys_within(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Model):
        for key, inner in keys_of(annotation).items():
            yield key
            if key != "sizing":  # it has a page of its own
                yield from keys_within(inner)
    for argument in typing.get_args(annotation):
        yield from keys_within(argument)


def test_the_reference_names_every_key_type_and_function():
    reference = PAGE.partition("## The keys of a pack")[2]
    named = set(re.findall(r"`(\w+)[`(:]", reference))
    wanted = {*keys_within(PackFile), *type_names(), *expression.FUNCTIONS, *expression.UNIT_NAMES}
    assert sorted(wanted - named) == []


def test_the_method_of_the_page(cli, write, monkeypatch):
    files = dict(re.findall(r"^```\w+\n# (\S+)\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL))
    for name in ("pins/pin.yaml", "pins/starter.yaml"):
        write(name, files[name])
    write("pins/resultant.yaml", files["resultant.yaml"])
    write("methods/pins.py", files["pins.py"])
    monkeypatch.setattr(methods, "__path__", [*methods.__path__, str(Path("methods").resolve())])
    try:
        run = cli("rules", "test", "pins")
    finally:
        sys.modules.pop("boltcheck.methods.pins", None)
    assert (run.code, run.out) == (0, "1 rule, 2 values, 1 example; cases: 6 as expected, 0 not\n")
