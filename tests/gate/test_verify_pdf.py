"""Verifying and signing PDF reports. One failing report, with text in other scripts, is shared by all."""

import datetime
import io
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pypdf import PdfReader

from boltcheck.outputs.report.pdf import Pdf
from boltcheck.version import VERSION

import forgeries
from support import ROOT, SPECS

# Made by version 1.0.0, with a company pack that has Windows line ends.
RELEASED = ROOT / "tests/released/report-1.0.0/failing.pdf"
TITLE = "接头 継手 이음 وصلة Замок бгд जोड़ ข้อต่อ"
OTHER_FONTS = """<fontconfig><match target="pattern">
<edit name="family" mode="assign" binding="strong"><string>Another face</string></edit></match></fontconfig>"""


class Run(NamedTuple):
    code: int
    said: str


def command(*arguments, **environment):
    """The installed command, in a process of its own."""
    done = subprocess.run(
        [Path(sys.executable).with_name("boltcheck"), *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | environment,
    )
    return Run(done.returncode, " ".join((done.stdout + done.stderr).split()))


@pytest.fixture(scope="module")
def honest(tmp_path_factory):
    folder = tmp_path_factory.mktemp("honest")
    (folder / "data").mkdir()
    shutil.copy(SPECS / "data/tool-joint-roots.csv", folder / "data/roots.csv")
    rows = "".join(f"{step},0,0,100,0,0,0\n" for step in range(4))
    (folder / "data/still.csv").write_text("step,sxx [MPa],syy [MPa],szz [MPa],sxy [MPa],syz [MPa],sxz [MPa]\n" + rows)
    spec = (SPECS / "tool-joint-fe.yaml").read_text().replace("4e5 total", "4e8 total").replace("tool-joint-", "")
    # The still load has an unbounded life, which JSON cannot tell from an unknown one.
    spec += "  - {name: still, stress_cycle: {file: data/still.csv}, count: 1 total}\n"
    (folder / "joint.yaml").write_text(spec.replace("NC46 tool joint in a dogleg", TITLE), encoding="utf-8")
    run = command("check", folder / "joint.yaml", "--pdf", folder / "report.pdf")
    assert run.code == 1 and "warning" not in run.said
    return folder / "report.pdf"


@pytest.fixture
def quick(honest, cli, write, monkeypatch):
    """Runs a command on given bytes in this process, where drawing the report again gives the shared one."""
    monkeypatch.setattr("boltcheck.gate.pdf.verify.render_pdf", lambda *_: Pdf(honest.read_bytes(), []))

    def run(name, content, *options):
        done = cli(name, write("r.pdf", content), *options)
        return Run(done.code, " ".join((done.out + done.err).split()))

    return run


def test_a_report_is_the_same_on_a_machine_with_other_fonts_and_languages(honest, write):
    elsewhere = {"FONTCONFIG_FILE": str(write("fonts.conf", OTHER_FONTS).resolve()), "LANGUAGE": "sr:ja"}
    run = command("verify", honest, "--inputs", honest.parent, "--no-rules", "--no-waivers", **elsewhere)
    assert run.code == 0 and run.said.startswith("VERIFIED") and "verdict is fail" in run.said


def test_other_scripts_have_their_fonts_and_attachments_are_in_order(honest):
    reader = PdfReader(honest)
    assert all(word in reader.pages[0].extract_text() for word in ("接头", "이음", "Замок"))
    names = reader.root_object["/Names"]["/EmbeddedFiles"]["/Names"][::2]
    assert names == ["data_roots.csv", "data_still.csv", "joint.yaml", "presentation.json", "result.json"]


@pytest.mark.parametrize("change", ["saved_again", "rounded_otherwise"])
def test_what_looks_the_same_is_verified(change, honest, quick):
    assert quick("verify", getattr(forgeries, change)(honest.read_bytes())).code == 0


REDRAWN = "page 1 does not draw"
# What is said of a report of this version, and of one of the last release where that can be found without drawing it.
FORGERIES = {
    "white_box": (REDRAWN, "drawn over page 1"),
    "picture": (REDRAWN, "drawn over page 1"),
    "crop": ("/CropBox", "/CropBox"),
    "inherited_crop": ("/CropBox", "/CropBox"),
    "smaller_paper": (REDRAWN, "page 1 was cropped"),
    "page_removed": ("pages, but the attached result gives", "moved or removed"),
    "stamp": ("laid over page 1", "laid over page 1"),
    "link_with_a_wide_border": ("laid over page 1", "laid over page 1"),
    "fake_signature": ("holds no signature", "draws on page 1"),
    "script": ("/OpenAction", "/OpenAction"),
    "xfa_form": ("/AcroForm", "/AcroForm"),
    "title": ("title, author or date", "title does not give"),
    "extra_attachment": ("report-logo-approval.txt", "report-logo-approval.txt"),
    "text_after_the_end": ("after the end", "after the end"),
    "unlisted_copy_of_a_page": ("hidden parts", "hidden parts"),
    "page_deleted_in_the_index": ("index was edited", "index was edited"),
    "white_ink": (REDRAWN, None),
    "text_moved_away": (REDRAWN, None),
    "clear_ink": (REDRAWN, None),
    "digits_swapped_in_the_font": (REDRAWN, None),
    "table_listed_twice_in_the_font": (REDRAWN, None),
    "bookmark": ("bookmarks", None),
    "attachments_exchanged": ("attachments", None),
    "second_stream_in_an_attachment": ("attachments", None),
}


@pytest.mark.parametrize("name", FORGERIES)
def test_a_forgery_is_called_altered(name, honest, quick):
    run = quick("verify", getattr(forgeries, name)(honest.read_bytes()))
    assert run.code == 1 and "Content that was altered" in run.said and FORGERIES[name][0] in run.said


@pytest.mark.parametrize("name", [name for name, (_, said) in FORGERIES.items() if said])
def test_a_forged_report_of_the_last_release_is_called_altered(name, quick):
    run = quick("verify", getattr(forgeries, name)(RELEASED.read_bytes()))
    assert run.code == 1 and "Content that was altered" in run.said and FORGERIES[name][1] in run.said


def test_a_report_of_the_last_release_opens_and_is_not_called_altered():
    run = command("verify", RELEASED)
    assert run.code == 1 and "altered" not in run.said
    for words in ("from boltcheck version 1.0.0", "verdict is fail", "Confirmed: the recorded", "Not confirmed: that"):
        assert words in run.said


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("result.json", f'"version":"{VERSION}"', '"version":"1.0.0"'),
        ("result.json", f'"version":"{VERSION}"', '"version":"0.9"'),
        ("result.json", '"rules/rotary":"', '"rules/rotary":"0'),
        ("presentation.json", '"renderer": "', '"renderer": "1'),
        ("presentation.json", '"pango": "', '"pango": "1'),
        ("presentation.json", '"own_templates": false', '"own_templates": true'),
    ],
)
def test_claiming_other_software_earns_nothing(name, old, new, honest, quick):
    forged = forgeries.white_ink(honest.read_bytes())
    forged = forgeries.attachment_edited(forged, name, lambda data: data.replace(old.encode(), new.encode()))
    run = quick("verify", forged)
    assert run.code == 1 and run.said.startswith("NOT VERIFIED")


def test_a_file_that_a_browser_would_open_is_refused(honest, cli, write):
    run = cli("verify", write("r.html", honest.read_bytes()))
    assert run.code == 2 and "give the report's PDF or JSON" in run.err
    assert cli("verify", write("r.pdf", PdfReader(honest).attachments["result.json"][0])).code == 2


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


@pytest.fixture
def key(write, monkeypatch):
    """Writes key.p12, the root that it leads to, and another root."""
    root, locked = certificate("Test root"), serialization.BestAvailableEncryption(b"secret")
    for name, (_, public) in {"root": root, "other": certificate("Other root")}.items():
        write(f"{name}.pem", public.public_bytes(serialization.Encoding.PEM))
    monkeypatch.setenv("BOLTCHECK_KEY_PASSWORD", "secret")
    return write(
        "key.p12", pkcs12.serialize_key_and_certificates(b"k", *certificate("Test signer", root), None, locked)
    )


def test_signing(honest, key, quick, write, monkeypatch):
    unsigned = honest.read_bytes()
    assert "not signed" in quick("verify", unsigned, "--trust", "root.pem").said
    assert quick("sign", unsigned, "--key", key, "--password", "secret").code == 2
    assert quick("sign", unsigned, "--key", key, "--password-file", write("wrong.txt", "guess\n")).code == 2
    assert Path("r.pdf").read_bytes() == unsigned

    assert command("sign", "r.pdf", "--key", key, "--reason", "Checked").code == 0
    assert quick("sign", Path("r.pdf").read_bytes(), "--key", key, "--reason", "Approved").code == 0
    signed = Path("r.pdf").read_bytes()
    assert b"ETSI.CAdES.detached" in signed
    run = quick("verify", signed, "--trust", "root.pem")
    assert run.code == 0 and run.said.count("Signed by Common Name: Test signer") == 2
    assert quick("verify", signed, "--trust", "other.pem").code == 1
    assert quick("verify", signed, "--trust", "root.pem", "--as-of", "2099-01-01").code == 1
    assert quick("verify", signed, "--trust", "wrong.txt").code == 2
    assert "altered after it was signed" in quick("verify", signed + b"\n% added\n", "--trust", "root.pem").said
    assert quick("verify", forgeries.saved_again(signed)).code == 1
    monkeypatch.setattr("boltcheck.gate.signature.is_available", lambda: False)
    run = quick("verify", signed)
    assert run.code == 1 and "claims a signature" in run.said


def test_a_true_signature_may_not_draw_over_the_page(honest, key, quick):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    signed = signers.sign_pdf(
        IncrementalPdfFileWriter(io.BytesIO(honest.read_bytes())),
        signers.PdfSignatureMetadata("Approved"),
        signers.SimpleSigner.load_pkcs12(key, passphrase=b"secret"),
        new_field_spec=fields.SigFieldSpec("Approved", box=(0, 500, 595, 700)),
    )
    run = quick("verify", signed.getvalue(), "--trust", "root.pem")
    assert run.code == 1 and "draws on page 1" in run.said


def test_a_forgery_is_not_signed(honest, key, write):
    forged = forgeries.white_box(honest.read_bytes())
    run = command("sign", write("r.pdf", forged), "--key", key)
    assert run.code == 1 and REDRAWN in run.said and "Nothing was signed" in run.said
    assert Path("r.pdf").read_bytes() == forged


def test_the_key_is_never_written_over(honest, key):
    before = key.read_bytes()
    run = command("sign", honest, "--key", key, "--out", key)
    assert (run.code, key.read_bytes()) == (2, before) and "is an input" in run.said


@pytest.mark.parametrize("out", ["link.p12", "password.txt", "w.yaml", "own/_part.html", "archive/data/roots.csv"])
def test_no_other_input_of_sign_is_written_over(out, honest, key, quick, write):
    shutil.copytree(honest.parent, "archive")
    Path("link.p12").symlink_to(key)
    options = ["--password-file", write("password.txt", "secret"), "--waivers", write("w.yaml", "waivers: []")]
    options += ["--templates", write("own/_part.html", "x").parent, "--inputs", "archive"]
    before = Path(out).read_bytes()
    run = quick("sign", honest.read_bytes(), "--key", key, "--out", out, *options)
    assert (run.code, Path(out).read_bytes()) == (2, before)
