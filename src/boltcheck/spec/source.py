"""Where a figure or a rule comes from."""

from typing import Annotated

from boltcheck.spec.fields import Prose, Text, choice
from boltcheck.spec.model import Model

PROVENANCES = ("primary", "secondary", "unconfirmed", "project")


class Citation(Model):
    document: Text
    clause: Text | None = None
    provenance: Annotated[str, choice(*PROVENANCES)] | None = None
    note: Prose | None = None


class Provenance(Citation):
    """A citation for a figure, which must say how far it can be trusted."""

    provenance: Annotated[str, choice(*PROVENANCES)]
