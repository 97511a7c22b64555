import datetime
import json
from dataclasses import replace
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pypdf import PdfWriter
from pypdf.annotations import FreeText

import boltcheck
from boltcheck.facts.library import shipped_packs
from boltcheck.outputs.report import pdf as pdf_module

from support import EXAMPLES, FLANGE, SPECS, VERDICTS, WAIVER, flange

ROTARY = SPECS / "tool-joint-fe.yaml"  # its report is short
PACK = EXAMPLES / "company-pack"


@pytest.fixture
def report(cli, write):
    write("data/h.csv", "Größe\nrange [ksi],cycles\n1,100\n".encode("cp1252"))
    loads = [
        {"name": "test", "static": {"axial": "88 ksi"}},
        {"name": "waves", "histogram": "data/h.csv", "count": "1 / yr"},
    ]
    assert cli("check", write("a.yaml", flange(loads=loads)), "--json", "r.json", "--rules", PACK).code == 1
    return Path("r.json")


def edit(path, change):
    data = json.loads(path.read_text())
    change(data)
    path.write_text(json.dumps(data, indent=4))


def test_a_result_verifies_on_its_own_whatever_its_verdict(report, cli):
    Path("a.yaml").unlink(), Path("data/h.csv").unlink()
    edit(report, lambda _: None)
    run = cli("verify", report)
    assert run.code == 0 and "verdict is fail" in run.out and "signature" in run.out


def forge_pass(data):
    data["verdict"] = "pass"
    for check in data["checks"]:
        check["status"] = check["status"].replace("fail", "pass")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda data: data.update(verdict="pass"), "the checks give fail"),
        (forge_pass, "stress.membrane [test] status"),
        (lambda data: data["values"]["fatigue.damage"].update(value=1e-9), "fatigue.damage value"),
        (
            lambda data: data["audit"]["files"][0].update(
                content=data["audit"]["files"][0]["content"].replace("88", "80")
            ),
            "copy of a.yaml",
        ),
        (lambda data: data["audit"]["files"][-1].update(content="rules: []"), "rule pack company-pack"),
        (lambda data: data["audit"].update(files=[]), "lacks its spec"),
        (lambda data: data.update(overrides=[]), "overrides"),
        (lambda data: data["spec"].update(revision="C"), "spec revision"),
    ],
)
def test_altered_content(change, said, report, cli):
    edit(report, change)
    run = cli("verify", report)
    assert (
        run.code == 1
        and "was altered" in run.out
        and said in " ".join(run.out.split())
        and "Changed rule pack" not in run.out
    )


def test_a_changed_pack_or_version_is_not_called_altered(report, cli, monkeypatch, write):
    other = write("company-pack/a.yaml", (PACK / "subsea-bolting.yaml").read_text().replace("0.8", "0.7")).parent
    assert cli("verify", report, "--rules", PACK).code == 0
    runs = [cli("verify", report, "--rules", other)]
    with monkeypatch.context() as patch:
        patch.setattr("boltcheck.gate.verify.VERSION", "9.0")
        runs.append(cli("verify", report))
    monkeypatch.setattr(
        "boltcheck.gate.verify.shipped_packs", lambda: [replace(pack, files=pack.files[1:]) for pack in shipped_packs()]
    )
    runs.append(cli("verify", report))
    assert all(run.code == 1 and "Changed rule pack or version" in run.out and "altered" not in run.out for run in runs)
    assert "same verdict" in runs[1].out


def test_the_archived_inputs_can_be_held_against_it(report, cli, write):
    assert cli("verify", report, "--inputs", ".").code == 0
    write("data/h.csv", "range [ksi],cycles\n1,10\n")
    assert "not the one that was checked" in cli("verify", report, "--inputs", ".").out


def test_files_too_large_to_keep_are_looked_for(cli, monkeypatch):
    monkeypatch.setattr("boltcheck.spec.files.KEPT_BYTES", 20_000)
    cli("check", SPECS / "riser-year/flange.yaml", "--json", "r.json")
    assert "--inputs" in cli("verify", "r.json").out
    assert cli("verify", "r.json", "--inputs", SPECS / "riser-year").code == 0


def test_a_waiver_is_judged_as_on_the_reports_date(cli, write, monkeypatch):
    cli(
        "check",
        write("a.yaml", flange(**VERDICTS["fail"])),
        "--waivers",
        write("w.yaml", {"waivers": [WAIVER]}),
        "--json",
        "r.json",
    )
    monkeypatch.setattr("boltcheck.audit.today", lambda: datetime.date(2100, 1, 1))
    run = cli("verify", "r.json")
    assert run.code == 0 and "pass_with_waivers" in run.out


def test_every_example_verifies_as_one_submission(cli):
    cli("check", SPECS, "--json", "all.json", "--jobs", 1)
    assert cli("verify", "all.json").code == 0
    edit(Path("all.json"), lambda data: data.update(verdict="pass"))
    assert cli("verify", "all.json").code == 1


def test_a_pdf_verifies_with_its_pages(cli, monkeypatch):
    cli("check", ROTARY, "--pdf", "r.pdf", "--units", "us", "--paper", "letter")
    assert cli("verify", "r.pdf").code == 0
    stamped = PdfWriter(clone_from="r.pdf")
    stamped.add_annotation(0, FreeText(text="APPROVED", rect=(50, 50, 200, 100)))
    stamped.add_attachment("extra.yaml", b"id: other")
    stamped.write("stamped.pdf")
    run = cli("verify", "stamped.pdf")
    assert run.code == 1 and "laid over" in run.out and "extra.yaml" in run.out
    with monkeypatch.context() as patch:
        patch.setattr(
            pdf_module,
            "render_html",
            lambda *args, real=pdf_module.render_html, **more: real(*args, **more).replace("4e5", "4e7"),
        )
        Path("forged.pdf").write_bytes(boltcheck.render_pdf(boltcheck.check(ROTARY)).content)
    run = cli("verify", "forged.pdf")
    assert run.code == 1 and "does not say what the attached result gives" in run.out


@pytest.mark.parametrize(
    "content", [b"", b"%PDF-1.7 junk", b"[]", b'{"format": 2}', b'{"verdict": "fail", "verdict": "pass"}', b"id: a"]
)
def test_what_is_no_report_is_bad_input(content, cli, write):
    assert cli("verify", write("r.json", content)).code == 2


def test_diff_puts_regressions_first(cli, write):
    write("old.yaml", flange(bolt__max_yield="125 ksi"))
    loads = [{"name": "lift", "static": {"axial": "75 ksi"}}, *flange(**VERDICTS["fail"])["loads"]]
    write("new.yaml", flange(loads=loads, revision="C", fatigue__design_life="240 months"))
    cli("check", "old.yaml", "--json", "old.json")
    run = cli("diff", "old.json", "new.yaml")
    assert (run.code, run.out) == cli("diff", "old.yaml", "new.yaml")[:2] and run.code == 1
    assert run.out.splitlines()[2:4] == ["Regressions:", "  stress.membrane [hydrotest]: pass 0.964 → fail 1.010"]
    assert (
        "loads[hydrotest].static.axial: 84 ksi → 88 ksi" in run.out
        and "scope.max_yield: review 1.042 → pass 1.000" in run.out
    )
    assert "design_life" not in run.out and "loads[shut-in]" not in run.out
    assert cli("diff", write("a.yaml", FLANGE), "a.yaml")[:2] == (
        0,
        "PASS F-1 rev B  →  PASS F-1 rev B\nNo differences.\n",
    )


def certificate(name, issuer=None):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    usage = x509.KeyUsage(True, True, False, False, False, issuer is None, issuer is None, False, False)
    builder = x509.CertificateBuilder(
        issuer[1].subject if issuer else subject,
        subject,
        key.public_key(),
        x509.random_serial_number(),
        now - datetime.timedelta(1),
        now + datetime.timedelta(9),
    )
    builder = builder.add_extension(x509.BasicConstraints(issuer is None, None), True).add_extension(usage, True)
    return key, builder.sign(issuer[0] if issuer else key, hashes.SHA256())


def test_signing(cli, write, monkeypatch):
    root = certificate("Test root")
    write(
        "key.p12",
        pkcs12.serialize_key_and_certificates(
            b"k", *certificate("Test signer", root), None, serialization.BestAvailableEncryption(b"secret")
        ),
    )
    for name, (_, public) in {"root": root, "other": certificate("Other root")}.items():
        write(f"{name}.pem", public.public_bytes(serialization.Encoding.PEM))
    cli("check", ROTARY, "--pdf", "r.pdf")
    unsigned = Path("r.pdf").read_bytes()
    assert "not signed" in cli("verify", "r.pdf", "--trust", "root.pem").out
    assert cli("sign", "r.pdf", "--key", "key.p12", "--password", "secret").code == 2
    assert cli("sign", "r.pdf", "--key", "key.p12", "--password-file", write("wrong.txt", "guess\n")).code == 2
    assert Path("r.pdf").read_bytes() == unsigned

    monkeypatch.setenv("BOLTCHECK_KEY_PASSWORD", "secret")
    for _ in ("checked", "approved"):
        assert cli("sign", "r.pdf", "--key", "key.p12").code == 0
    assert b"ETSI.CAdES.detached" in Path("r.pdf").read_bytes()
    run = cli("verify", "r.pdf", "--trust", "root.pem")
    assert run.code == 0 and run.out.count("Signed by Common Name: Test signer") == 2
    assert cli("verify", "r.pdf", "--trust", "other.pem").code == 1
    assert cli("verify", "r.pdf", "--trust", "root.pem", "--as-of", "2099-01-01").code == 1
    assert cli("verify", "r.pdf", "--trust", "wrong.txt").code == 2
    write("added.pdf", Path("r.pdf").read_bytes() + b"\n% added\n")
    assert "altered after it was signed" in cli("verify", "added.pdf", "--trust", "root.pem").out
