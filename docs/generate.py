"""Write the pages that come from the rules, the models and the published figures: python docs/generate.py"""

import sys
from itertools import groupby
from pathlib import Path

from boltcheck.describe import all_rules, citation, one_line, rule_details, typed_value
from boltcheck.engine.definitions import Formula, Parameter, TableDefinition
from boltcheck.library import library_of

DOCS = Path(__file__).resolve().parent
sys.path[:0] = [str(DOCS), str(DOCS.parent / "tests")]

import published  # noqa: E402
from field_reference import fields, table  # noqa: E402


def rule_entry(rule):
    lines = {
        "Source": " ".join(filter(None, [rule["source"] + ".", one_line(rule["note"] or "")])),
        "Applies if": "" if rule["applies"] == "true" else f"`{rule['applies']}`",
        "Needs": ", ".join(f"`{name}`" for name in rule["needs"]),
        "Requires": f"`{rule['require']}`" + (f" for each {rule['for_each']}" if rule["for_each"] else ""),
        "Otherwise": f"**{rule['otherwise']}**. {rule['remedy']}",
        "Review instead": " ".join(rule["review"]),
    }
    listed = "\n".join(f"- {name}: {text}" for name, text in lines.items() if text)
    return f"### `{rule['id']}`\n\n{rule['title']}.\n\n{listed}"


def rules():
    yield "# Rule reference"
    yield (
        "The limits that the rules name are in [Limits](limits.md). "
        "`boltcheck rules show ID` adds every formula behind a rule."
    )
    details = [
        (book.families[rule.family], rule_details(rule, book)) for rule, book in all_rules(library_of()).values()
    ]
    families = list(dict.fromkeys(family for family, _ in details))
    for family, group in groupby(sorted(details, key=lambda pair: families.index(pair[0])), key=lambda pair: pair[0]):
        yield f"## {family}"
        yield from (rule_entry(rule) for _, rule in group)


PROVENANCES = {
    "unconfirmed": "Recalled and not checked. Confirm these against the standard before you rely on them.",
    "secondary": "Taken from others who quote the document.",
    "project": "A default of boltcheck, where the documents give none. A company pack can override it.",
    "primary": "Read in the cited document.",
}


def cited_limits():
    """Each parameter, formula and catalogue entry: its name, title, value, source and rulebook."""
    library = library_of()
    for book in library.books():
        for each in book.definitions.values():
            if isinstance(each, Parameter) and each.source:
                yield each.name, each.title, typed_value(each), each.source, book
            elif isinstance(each, Formula) and each.source and each.source.provenance != "primary":
                yield each.name, each.title, f"`{one_line(each.text)}`", each.source, book
            elif isinstance(each, TableDefinition) and each.source:
                yield each.name, each.title, f"A table of {len(each.table.rows)} rows", each.source, book
        yield from cited_entries(library.catalogues(book.kind), book)


def cited_entries(catalogues, book):
    for catalogue, entries in catalogues.items():
        for name, entry in entries.items():
            for field in ("source", "hardness_source"):
                if cited := getattr(entry, field, None):
                    title = f"In the catalogue `{catalogue}`" + ("" if field == "source" else ": its hardness")
                    yield name, title, "", cited, book


def limits():
    yield "# Limits"
    yield (
        "This page lists every limit, table and catalogue entry, and each formula that is not primary. "
        "The least certain come first."
    )
    rows = {(name, title): rest for name, title, *rest in cited_limits()}
    for provenance, meaning in PROVENANCES.items():
        yield f"## {provenance.capitalize()}\n\n{meaning}"
        yield table(
            ["Name", "What", "Value", "Source"],
            [
                [f"`{name}`", title, value, f"{citation(source, book).rpartition(' [')[0]}. {source.note or ''}"]
                for (name, title), (value, source, book) in rows.items()
                if source.provenance == provenance
            ],
        )


def figure(number):
    return f"{number:,.0f}" if abs(number) >= 10_000 else f"{number:.5g}"


def published_figures():
    yield "# Published figures beside ours"
    yield "`tests/test_published.py` holds each figure to its tolerance. [Validation](validation.md) has the context."
    for group in published.GROUPS:
        heading, _, remark = group.__doc__.partition("\n\n")
        yield f"## {heading.rstrip('.')}" + (f"\n\n{one_line(remark)}." if remark else "")
        rows = [[each.what, figure(each.published), figure(each.ours), f"{each.tolerance:.2g}"] for each in group()]
        yield table(["Figure", "Published", "Ours", "Tolerance"], rows)
    yield "## Tool joints: tested and predicted life"
    yield "The closed-form route on the 14 specimens of Ferjani et al., with [these assumptions](rotary.md)."
    rows = []
    for torque, tension, tested in published.TOOL_JOINT_TESTS:
        pin, box = published.predicted_lives(torque, tension)
        ratios = [
            f"{tested / life:,.2f}" if tested / life < 10 else f"{tested / life:,.0f}" for life in (pin, min(pin, box))
        ]
        rows.append([torque, tension, f"{tested:,}", f"{pin:,.0f}", f"{box:,.0f}", *ratios])
    header = ["Make-up [N·m]", "Tension [kN]", "Tested", "Pin", "Box", "Tested / pin", "Tested / shorter of the two"]
    yield table(header, rows)


PAGES = {"rules.md": rules, "limits.md": limits, "fields.md": fields, "published-figures.md": published_figures}


def page(name):
    return "\n\n".join(["<!-- Written by docs/generate.py. -->", *PAGES[name]()]) + "\n"


if __name__ == "__main__":
    for name in PAGES:
        (DOCS / name).write_text(page(name), encoding="utf-8")
