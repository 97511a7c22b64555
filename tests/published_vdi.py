"""The published figures that the pack for VDI 2230 carries as its `examples`, beside ours."""

from boltcheck.library import Library
from boltcheck.pack_tests import example_result
from boltcheck.units import parse_unit, split_number


def example_figures():
    """Each figure's name, its published value, ours and the tolerance, in the unit in which it was published."""
    library = Library(with_cases=True)
    (file,) = (file for file in library.files("vdi_2230") if file.pack.name == "vdi-2230" and file.content.examples)
    for example in file.content.examples:
        result = example_result(library, file, example)
        records = {item.name: item.values for item in result.items} | {"": result.values}
        for name, expected in example.expect.values.items():
            record, _, own_name = name.rpartition("/")
            value = records[record][own_name]
            published, unit = split_number(expected.value)
            ours = value.value * parse_unit(value.unit).factor / parse_unit(unit).factor
            what = ", ".join(filter(None, (example.name, record, value.symbol))) + (f" [{unit}]" if unit else "")
            yield what, published, ours, published * (expected.tolerance or example.tolerance)
