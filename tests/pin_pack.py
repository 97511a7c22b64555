"""A company's own kind of spec. It is quick to compile, so most tests of declarations vary it."""

from pathlib import Path

import yaml

import boltcheck

from support import changed

SOURCE = "{document: acme-9, clause: '2', provenance: primary}"
PACK = f"""\
kinds:
  acme_pin: {{title: Check of a shear pin, starter: starter.yaml, headlines: [pin.capacity]}}
inputs:
  pin.diameter: {{type: length, title: Pin diameter, symbol: d, required: true, usual: [3 mm, 200 mm]}}
  pin.strength: {{type: stress, title: Shear strength, symbol: τ_y, usual: [100 MPa, 1500 MPa]}}
  pin.force: {{type: force, title: Shear force, symbol: F, usual: [100 N, 5000 kN]}}
values:
  pin.capacity:
    title: Shear capacity
    formula: pi / 4 * pin.diameter ** 2 * pin.strength
    tests:
      - {{given: {{pin.diameter: 10 mm, pin.strength: 100 MPa}}, expect: 7.854 kN}}
rules:
  - id: pin.shear
    title: The pin carries the force
    source: {SOURCE}
    require: pin.force <= pin.capacity
    remedy: Use a thicker pin.
    tests:
      - {{given: {{pin.force: 1 kN, pin.capacity: 1 kN}}, expect: pass}}
      - {{given: {{pin.force: 2 kN, pin.capacity: 1 kN}}, expect: fail}}
"""
STARTER = "kind: acme_pin\nid: P-1\npin:\n  diameter: 20 mm\n  strength: 400 MPa\n  force: 100 kN\n"


def write_pack(more="", **files):
    """The pack in the folder `pin`. `more` is a second file of it, in which SOURCE stands for a citation."""
    Path("pin").mkdir(exist_ok=True)
    texts = {"pin.yaml": PACK, "starter.yaml": STARTER} | (
        {"more.yaml": more.replace("SOURCE", SOURCE)} if more else {}
    )
    for name, text in (texts | {name.replace("_", "."): text for name, text in files.items()}).items():
        Path("pin", name).write_bytes(text if isinstance(text, bytes) else text.encode())


def check_pin(**changes):
    return boltcheck.check(changed(yaml.safe_load(STARTER), **changes), rules="pin")


def rule(require, *, more="", id="pin.own"):
    """One entry of `rules`."""
    return f"  - {{id: {id}, title: Own rule, source: SOURCE, remedy: Fix it., require: '{require}'{more}}}\n"
