"""PAdES signatures, through the extra `sign`. Nothing here goes to the network."""

import datetime
import io
import logging
import warnings
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from boltcheck.gate.stored import Stored
from boltcheck.gate.verification import Verification
from boltcheck.problems import refusal
from boltcheck.readers.files import MEGABYTE, read_named


def is_available() -> bool:
    """Whether the library that signs PDFs is installed."""
    return find_spec("pyhanko") is not None


def _require(what: str) -> None:
    if not is_available():
        raise refusal(
            what, None, "", 'signatures need the extra "sign"; run pip install ".[sign]" in the boltcheck folder'
        )
    for name in ("pyhanko", "pyhanko_certvalidator"):  # they log a traceback for each untrusted certificate
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    warnings.filterwarnings("ignore", module="pyhanko")  # notices for its own programmers


def load_signer(key: Path, password: str) -> Any:
    """The key and its certificate. Raises InputError if the file or the password is wrong."""
    _require("sign")
    from pyhanko.sign import signers

    key_data = read_named(key, MEGABYTE)
    try:
        return signers.SimpleSigner.load_pkcs12_data(key_data, [], password.encode() or None)
    except (ValueError, TypeError, AttributeError):
        raise refusal(
            str(key), None, "", "this is no PKCS#12 file with a key, or the password is wrong; check both"
        ) from None


def sign_pdf(pdf: bytes, name: str, signer: Any, reason: str | None) -> bytes:
    """The PDF with one more invisible signature. The caller has verified it."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
        field = f"Signature{len(writer.prev.embedded_signatures) + 1}"
        details = signers.PdfSignatureMetadata(field, subfilter=fields.SigSeedSubFilter.PADES, reason=reason)
        signed: bytes = signers.sign_pdf(writer, details, signer).getvalue()
    except Exception as error:  # a damaged PDF fails in many ways
        raise refusal(name, None, "", f"this cannot be signed ({error}); give a report as boltcheck wrote it") from None
    return signed


def check_signatures(
    stored: Stored, roots: Sequence[Path], as_of: datetime.datetime | None, found: Verification
) -> None:
    """Each signature must be intact. With `roots` there must be one, and each must lead to a root."""
    if not stored.signatures:
        if roots:
            found.add("signature", "the report is not signed")
    elif roots or is_available():
        _validate(stored, roots, as_of, found)
    else:
        found.add("unchecked", 'the report claims a signature, and checking that needs the extra "sign"')


def _validate(stored: Stored, roots: Sequence[Path], as_of: datetime.datetime | None, found: Verification) -> None:
    _require("--trust")
    from pyhanko.keys import load_certs_from_pemder_data
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    trusted = []
    for root in roots:
        try:
            certificates = [each for each in load_certs_from_pemder_data(read_named(root, MEGABYTE)) if each.native]
        except (ValueError, TypeError):
            certificates = []
        if not certificates:
            raise refusal(str(root), None, "", "this is no certificate; give the trust root as PEM or DER")
        trusted += certificates
    try:
        context = ValidationContext(trust_roots=trusted, allow_fetching=False, moment=as_of)
        statuses = [
            validate_pdf_signature(each, context)
            for each in PdfFileReader(io.BytesIO(stored.content)).embedded_signatures
        ]
    except Exception as error:
        found.add("signature", f"the signature cannot be read ({error})")
        return
    if len(statuses) != stored.signatures:
        found.add("signature", "a signature field holds no signature")
    for status in statuses:
        signer = status.signing_cert.subject.human_friendly
        is_whole = status.coverage == SignatureCoverageLevel.ENTIRE_FILE or (
            status is not statuses[-1] and status.docmdp_ok
        )
        if not (status.intact and status.valid and is_whole):
            found.add("signature", f"the file was altered after it was signed by {signer}")
        elif not roots:
            found.notes.append(f"The signature of {signer} is intact. Who made it was not checked: give --trust.")
        elif not status.bottom_line:
            found.add(
                "signature",
                f"the certificate of {signer} does not lead to the trust root, is not for signing, or has expired",
            )
        else:
            found.notes.append(f"Signed by {signer}, trusted through the given root. Revocation was not checked.")
