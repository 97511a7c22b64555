"""Small tables that were read lately. The specs of a submission often share one, such as a riser's wave loads."""

import pickle

from boltcheck.readers.tables.reader import TableReader
from boltcheck.readers.tables.table import InputTable

_LARGEST = 20_000  # bytes of a file; finding the layout is most of the work on one so small
_MOST = 32

# Each is kept as a pickle of our own, so that every caller gets a copy which it may change.
_recent: dict[tuple[bytes, str, str], bytes] = {}


def read_or_recall(reader: TableReader, data: bytes, name: str) -> InputTable:
    """The table in a file. It is recalled only if the bytes, the name and every option are the same."""
    if len(data) > _LARGEST:
        return reader.read(data, name)
    key = (data, name, repr((reader.source, sorted(reader.source.model_fields_set), reader.layout)))
    kept = _recent.get(key)
    if kept is not None:
        recalled: InputTable = pickle.loads(kept)
        return recalled
    table = reader.read(data, name)
    if len(_recent) >= _MOST:
        _recent.clear()
    _recent[key] = pickle.dumps(table)
    return table
