"""The constants of a steel, from the catalogue."""

from collections.abc import Mapping

from boltcheck.inputs.materials import MaterialEntry
from boltcheck.readers.source import source_of
from boltcheck.signatures import Traced, method


@method
def listed(*, name: str, catalogue: Mapping[str, MaterialEntry]) -> Traced[MaterialEntry]:
    """The catalogue's entry, with its source."""
    return Traced(catalogue[name], source=source_of(catalogue[name].source))
