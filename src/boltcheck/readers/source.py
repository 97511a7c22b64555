"""Where a figure or a rule comes from."""

from typing import Annotated

from boltcheck.readers.fields import Prose, Text, choice
from boltcheck.readers.model import Model
from boltcheck.result import Source

PROVENANCES = ("primary", "secondary", "unconfirmed", "project")


class Citation(Model):
    """Where a rule or a limit comes from."""

    document: Text
    clause: Text | None = None
    provenance: Annotated[str, choice(*PROVENANCES)] | None = None
    note: Prose | None = None


class Provenance(Citation):
    """A citation for a figure, which must say how far it can be trusted."""

    provenance: Annotated[str, choice(*PROVENANCES)]


def source_of(citation: Citation) -> Source:
    """A citation as a result holds it."""
    return Source(citation.document, citation.clause, citation.provenance, citation.note)
