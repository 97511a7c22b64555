"""What a company adds takes YAML alone: a rule on new inputs, a check that replaces a note, and a kind of spec."""

import json
import math
import re
from pathlib import Path

import pytest
from pin_pack import STARTER, write_pack

import boltcheck

from support import KSI, flange, status, value, worst

CERTIFIED = """\
inputs:
  acme.certificate: {type: citation, title: Certificate number}
  acme.service_temperature: {type: temperature, title: Service temperature, symbol: T, usual: [-100 °C, 400 °C]}
parameters:
  acme.coldest: {value: -18 °C, source: {document: acme-7, clause: "3", provenance: primary}}
tables:
  acme.derating:
    keys: {grade: text, up_to: temperature}
    columns: {factor: number}
    file: derating.csv
    source: {document: acme-7, clause: Table 2, provenance: primary}
values:
  acme.hot_yield:
    title: Yield strength at temperature
    formula: bolt.smys * row(acme.derating, bolt.grade, acme.service_temperature).factor
    tests:
      - {given: {bolt.smys: 105 ksi, bolt.grade: L7, acme.service_temperature: 302 °F}, expect: 94.5 ksi}
rules:
  - id: acme.certified
    title: The bolts are certified for the service temperature
    source: {document: acme-7, clause: "3", provenance: primary}
    require: given(acme.certificate) and acme.service_temperature >= acme.coldest
    remedy: Give the certificate, and keep above {acme.coldest}.
    tests:
      - {given: {acme.certificate: C-1, acme.service_temperature: -0.4 °F}, expect: pass}
      - {given: {acme.certificate: C-1, acme.service_temperature: -20 °F}, expect: fail}
  - id: acme.hot
    title: The bolt stays elastic when hot
    source: {document: acme-7, clause: "4", provenance: primary}
    require: stress.max_axial <= acme.hot_yield
    remedy: Lower the load.
    tests:
      - {given: {stress.max_axial: 90 ksi, acme.hot_yield: 90 ksi}, expect: pass}
      - {given: {stress.max_axial: 91 ksi, acme.hot_yield: 90 ksi}, expect: fail}
"""
DERATING = "grade,up_to,factor\nL7,100 °C,1\nL7,150 °C,0.9\nL7,250 °C,0.75\nB7,150 °C,0.5\n"
STRIPPING = """\
inputs:
  acme.engaged_length: {type: length, title: Engaged length, symbol: L_e, usual: [2 mm, 500 mm]}
  acme.shear_strength: {type: stress, title: Shear strength of the body, symbol: τ_b, usual: [50 MPa, 1500 MPa]}
  acme.shear_share: {type: percentage, title: Share of the cylinder in shear, default: 75 %, at_most: 100 %}
values:
  acme.stripping_load:
    title: Stripping load
    formula: acme.shear_share * pi * bolt.diameter * acme.engaged_length * acme.shear_strength
rules:
  - id: acme.stripping
    title: The tapped thread does not strip
    source: {document: acme-7, clause: "5", provenance: primary}
    applies: given(acme.engaged_length)
    require: stress.max_axial * bolt.root_area <= acme.stripping_load
    remedy: Tap deeper.
    replaces_note: stripping
"""


def text_of(html):
    return " ".join(re.sub(r"<[^>]+>", " ", Path(html).read_text()).split())


@pytest.fixture
def certified(write):
    write("acme/certified.yaml", CERTIFIED)
    write("acme/derating.csv", DERATING)


@pytest.mark.usefixtures("certified")
def test_a_rule_on_a_certificate_and_a_temperature(cli, write):
    write("spec.yaml", flange(acme={"certificate": "00123", "service_temperature": "302 °F"}))
    assert cli("check", "spec.yaml", "--rules", "acme", "--html", "r.html", "--json", "r.json").code == 0
    page = text_of("r.html")
    assert "00123" in page and "94.5 ksi" in page and "acme-7, Table 2" in page
    assert cli("verify", "r.json", "--rules", "acme").code == 0
    assert cli("rules", "test", "acme").out == "2 rules, 1 value; cases: 5 as expected, 0 not\n"
    shown = cli("rules", "show", "acme.hot", "--rules", "acme").out
    assert "from the field acme.service_temperature" in shown and "acme.derating = Derating (acme-7, Table 2" in shown
    schema = json.loads(cli("schema", "bolted", "--rules", "acme").out)
    assert schema["$defs"]["Acme"]["properties"]["service_temperature"]["x-usual"] == ["-100 °C", "400 °C"]
    assert "acme: unknown key" in cli("check", "spec.yaml").err


@pytest.mark.usefixtures("certified")
@pytest.mark.parametrize(
    ("acme", "rule", "expected"),
    [
        ({"certificate": "C-1", "service_temperature": "-20 °F"}, "acme.certified", "fail"),
        ({"certificate": "C-1", "service_temperature": "255.15 K"}, "acme.certified", "pass"),
        ({"certificate": "TBC", "service_temperature": "20 °C"}, "acme.certified", "fail"),
        ({"certificate": "C-1"}, "acme.certified", "incomplete"),
        ({"service_temperature": "303 °F"}, "acme.hot", "fail"),  # 0.75 × 105 ksi is below 84 ksi
        ({"service_temperature": "251 °C"}, "acme.hot", "incomplete"),
        ({"service_temperature": "-150 °C"}, "inputs.plausible", "review"),
    ],
)
def test_what_the_rule_makes_of_a_spec(acme, rule, expected):
    assert status(boltcheck.check(flange(acme=acme), rules="acme"), rule) == expected


def test_a_stripping_check_with_three_inputs(cli, write):
    write("acme/stripping.yaml", STRIPPING)
    write("spec.yaml", flange(acme={"engaged_length": "2 in", "shear_strength": "30 ksi"}))
    assert cli("check", "spec.yaml", "--rules", "acme", "--html", "r.html").code == 0
    page = text_of("r.html")
    assert "The tapped thread does not strip" in page and "282.74 kip" in page  # 0.75 π × 2 × 2 × 30

    result = boltcheck.check("spec.yaml", rules="acme")
    assert value(result, "acme.stripping_load") == pytest.approx(90 * math.pi * KSI * 25.4**2)
    assert worst(result, "acme.stripping").utilization == pytest.approx(84 * 2.6538 / (90 * math.pi), rel=1e-3)

    def says_not_checked(**acme):
        notes = boltcheck.check(flange(acme=acme), rules="acme").notes
        return any(note.kind == "not_checked" and note.text.startswith("Thread stripping") for note in notes)

    assert not says_not_checked(engaged_length="2 in", shear_strength="30 ksi")
    assert says_not_checked(engaged_length="2 in") and says_not_checked()
    assert re.search("^stripping +A note", cli("rules", "names").out, re.MULTILINE)


def test_a_kind_of_spec_with_three_inputs_and_one_rule(cli):
    write_pack()
    assert "Check of a shear pin" in cli("init", "--example", "list", "--rules", "pin").out
    assert cli("init", "p.yaml", "--example", "acme_pin", "--rules", "pin").code == 0
    assert Path("p.yaml").read_text() == STARTER
    run = cli("check", "p.yaml", "--rules", "pin", "--html", "r.html", "--pdf", "r.pdf")
    assert run.code == 0 and "Shear capacity: 125.7 kN" in run.out  # π × 10² × 400
    assert "Check of a shear pin" in text_of("r.html") and "0.796" in text_of("r.html")
    assert cli("verify", "r.pdf").code == cli("rules", "test", "pin").code == 0
    schema = json.loads(cli("schema", "acme_pin", "--rules", "pin").out)
    assert schema["$defs"]["Pin"]["required"] == ["diameter"]
    assert cli("check", "p.yaml").code == 2
