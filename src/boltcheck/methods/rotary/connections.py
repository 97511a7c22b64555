"""Finding a standard connection in the catalogue by any of its names."""

from difflib import get_close_matches

from boltcheck.problems import quoted
from boltcheck.signatures import Fault, TableRows, Unavailable, method

_MOST_SUGGESTED = 4
_LEAST_LIKENESS = 0.5


def _catalogue_names(listed: TableRows, other_names: TableRows) -> dict[str, str]:
    """The catalogue's own name, by each name that a connection goes under."""
    own = {row["name"]: row["name"] for row in listed.rows}
    return own | {row["other_name"]: row["name"] for row in other_names.rows}


def _names_in(written: str) -> list[str]:
    """A drawing may give two names, as in 'NC50 (4-1/2 IF)'."""
    return written.removesuffix(")").split(" (")


@method
def catalogue_name(*, written: str, listed: TableRows, other_names: TableRows) -> str:
    """The name under which the catalogue lists the connection."""
    known = _catalogue_names(listed, other_names)
    meant = {known.get(name, "") for name in _names_in(written)}
    if len(meant) != 1 or "" in meant:
        raise Unavailable("the connection is not in the catalogue")
    return meant.pop()


@method
def name_faults(*, written: str, listed: TableRows, other_names: TableRows) -> list[Fault]:
    """A name that is not in the catalogue is refused, with the nearest that are."""
    known, names = _catalogue_names(listed, other_names), _names_in(written)
    if unknown := [name for name in names if name not in known]:
        nearest = get_close_matches(unknown[0].upper()[:80], known, n=_MOST_SUGGESTED, cutoff=_LEAST_LIKENESS)
        offer = "the nearest are" if nearest else "it has"
        offered = ", ".join(nearest or (row["name"] for row in listed.rows))
        remedy = "For any other connection, leave this out and give its radii and lead"
        return [Fault("", f"{quoted(unknown[0])} is not in the catalogue; {offer} {offered}. {remedy}")]
    if len({known[name] for name in names}) > 1:
        return [Fault("", f"{' and '.join(names)} are different connections; name one")]
    return []
