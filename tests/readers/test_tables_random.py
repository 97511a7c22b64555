"""A known table in random layouts gives the known answer or a refusal, and never another answer.

Set BOLTCHECK_LAYOUTS to try more of them.
"""

import os
import random
from dataclasses import dataclass, field

import pytest
import rainflow

import boltcheck

from table_support import TENSOR, check_spec, check_table, cubes, spec_for, tensor_figures

LAYOUTS = int(os.environ.get("BOLTCHECK_LAYOUTS", "40"))
LEAST_SHARE_READ = 0.85
PREAMBLE = (
    "Riser analysis, run 7", "# exported 2024-01-15", "Operator{0}JS", "Sample rate{0}20", "Hs{0}3{0}Tp{0}9", "",
    "Project: North field; rev. 2", "Date{0}15.01.2024", "Channels: 3", "-----------", "Gauge factor = 2.05",
)  # fmt: skip
# Each name, and what its numbers must be multiplied by to give ranges in MPa, or whole cycles.
RANGES = (
    ("range", 1), ("Stress range", 1), ("STRESS_RANGE", 1), ("Amplitude", 2), ("Stress amplitude", 2), ("Stress ±", 2),
    ("Half range", 2), ("Range (peak to peak)", 1), ("Δσ", 1),
)  # fmt: skip
COUNTS = (
    ("cycles", 1), ("Number of cycles", 1), ("Count", 1), ("N", 1), ("Half cycles", 0.5), ("Cycles x1000", 1e3),
    ("Cycles (10^3)", 1e3), ("kilocycles", 1e3), ("Cycles in thousands", 1e3), ("Reversals", 0.5),
)  # fmt: skip
UNITS = (("MPa", 1), ("N/mm2", 1), ("kPa", 1e-3), ("GPa", 1e3))


@dataclass
class Column:
    name: str
    unit: str
    cells: list


@dataclass
class Style:
    """How one program writes its files."""

    separator: str
    mark: str
    number: str
    units: str
    preamble: list = field(default_factory=list)
    is_quoted: bool = False
    end: str = "\n"

    @classmethod
    def drawn(cls, draw):
        separator = draw.choice([",", ",", ";", "\t", "\t", "|", " ", "   "])
        return cls(
            separator=separator,
            mark=draw.choice(".," if separator in ";\t" else "."),
            number=draw.choice(["{:.10g}", "{:.10g}", "{:.6f}", "{:.8E}"]),
            units=draw.choice(["{} [{}]", "{} ({})", "{}[{}]", "row", "[row]"]),
            preamble=[line.format(separator) for line in draw.sample(PREAMBLE, draw.choice([0, 0, 1, 2, 4]))],
            is_quoted=draw.random() < 0.15,
            end=draw.choice(["\n", "\n", "\r\n", separator + "\n"]),
        )

    def line(self, cells):
        texts = [self.number.format(c).replace(".", self.mark) if isinstance(c, float) else str(c) for c in cells]
        return self.separator.join(f'"{text}"' if self.is_quoted else text for text in texts)

    def header(self, columns):
        if "row" not in self.units:
            return [self.line(self.units.format(c.name, c.unit) if c.unit else c.name for c in columns)]
        units = (self.units.replace("row", column.unit or "-") for column in columns)
        return [self.line(column.name for column in columns), self.line(units)]

    def text(self, columns, draw, *, block=None):
        rows = list(zip(*(column.cells for column in columns), strict=True))
        block, lines = block or draw.choice([len(rows), len(rows), len(rows) // 2 + 1]), list(self.preamble)
        has_statistics = draw.random() < 0.3 and columns[0].name in ("Time", "Index", "Node")
        for start in range(0, len(rows), block):
            if start:
                lines += draw.choice([[], [""], ["", f"Block {start}"], ["Data acquisition continued", ""]])
            lines += self.header(columns) + [self.line(row) for row in rows[start : start + block]]
            for name, measure in (("Max", max), ("Min", min)) if has_statistics else ():
                own = [column.cells[start : start + block] for column in columns[1:]]
                lines.append(self.line([name, *(measure(cells) for cells in own)]))
        lines += draw.choice([[], [], [""], ["End of data"], ["# done"]])
        return self.end.join(lines) + draw.choice(["", self.end])


def with_extras(columns, draw, *, labels):
    length = len(columns[0].cells)
    extras = [
        Column("Displacement", "mm", [draw.randrange(900) / 8 for _ in range(length)]),
        Column("Temperature", "degC", [draw.randrange(100, 300) / 10 for _ in range(length)]),
        Column("Remark", "", [draw.choice(labels) for _ in range(length)]),
    ]
    for extra in draw.sample(extras, draw.choice([0, 0, 1, 2])):
        columns.insert(draw.randrange(len(columns) + 1), extra)
    return [Column("Index", "", list(range(1, length + 1))), *columns] if draw.random() < 0.2 else columns


def histogram(draw, folder):
    length = draw.choice([1, 3, 8, 300])
    ranges = [draw.randrange(8, 800) / 4 for _ in range(length)]
    counts = [float(draw.randrange(1, 5000) * 500) for _ in range(length)]
    (level, per_level), (count, per_count), (unit, per_unit) = map(draw.choice, (RANGES, COUNTS, UNITS))
    columns = [
        Column(level, unit, [each / per_level / per_unit for each in ranges]),
        Column(count, "", [each / per_count for each in counts]),
    ]
    draw.shuffle(columns)
    text = Style.drawn(draw).text(with_extras(columns, draw, labels=["calm", "storm", "Hs 3", "LC-2"]), draw)
    expected = sum(n * size**3 for n, size in zip(counts, ranges, strict=True))
    return text, expected, lambda: cubes(check_table(folder, "histogram", text))


def record(draw, style, *, unit, extras, is_timed):
    signal = [500 + draw.randrange(-400, 400) / 8 for _ in range(draw.choice([4, 9, 400]))]
    columns = [Column("Axial stress", unit[0], [each / unit[1] for each in signal])]
    if is_timed:
        columns.insert(0, Column("Time", "s", [at / 4 for at in range(len(signal))]))
    text = style.text(with_extras(columns, random.Random(extras), labels=["ok"]), draw)
    return text, sum(n * size**3 for size, n in rainflow.count_cycles(signal))


def history(draw, folder):
    text, expected = record(
        draw, Style.drawn(draw), unit=draw.choice(UNITS), extras=draw.random(), is_timed=draw.random() < 0.8
    )
    return text, expected, lambda: cubes(check_table(folder, "history", text))


def sea_states(draw, folder):
    """Each file has the layout of the one before it, or differs from it in one way."""
    style, how = Style.drawn(draw), {"unit": UNITS[0], "extras": draw.random(), "is_timed": True}
    texts, expected = [], 0
    for number in range(3):
        text, own = record(draw, style, **how)
        (folder / f"sea-{number}.txt").write_bytes(text.encode())
        texts.append(text)
        expected += own
        change = draw.choice(["", "", "unit", "extras", "mark", "style"])
        how |= {"unit": {"unit": draw.choice(UNITS)}, "extras": {"extras": draw.random()}}.get(change, {})
        style.mark = draw.choice(".,") if change == "mark" and style.separator in ";\t" else style.mark
        style = Style.drawn(draw) if change == "style" else style
    return "\f".join(texts), expected, lambda: cubes(check_spec(folder, spec_for("history", {"file": "sea-*.txt"})))


def stresses(draw, folder):
    points, steps = draw.choice([1, 3, 40]), draw.choice([2, 3])
    columns = [
        Column("Node", "", list(range(11, 11 + points)) * steps),
        *(Column(name, "MPa", [draw.randrange(-1200, 1200) / 4 for _ in range(points * steps)]) for name in TENSOR),
    ]
    plain = Style(",", ".", "{}", "{} [{}]")
    rows = map(plain.line, zip(*(column.cells for column in columns), strict=True))
    expected = tensor_figures(check_table(folder, "stress_cycle", "\n".join([*plain.header(columns), *rows])))
    columns[1:] = draw.sample(columns[1:], 6)
    text = Style.drawn(draw).text(columns, draw, block=draw.choice([points, points * steps]))
    return text, expected, lambda: tensor_figures(check_table(folder, "stress_cycle", text))


@pytest.mark.parametrize("table", [histogram, history, sea_states, stresses])
def test_a_random_layout_gives_the_known_answer_or_a_refusal(table, tmp_path, monkeypatch):
    refusals = []
    for seed in range(LAYOUTS):
        # Every other file goes to the library, in stretches that are short enough for a test.
        monkeypatch.setattr("boltcheck.readers.tables.reader.LIBRARY_BYTES", 10**9 * (seed % 2))
        monkeypatch.setattr("boltcheck.readers.tables.delimited.SMALLEST_CHUNK", 64)
        text, expected, answer = table(random.Random(seed), tmp_path)
        try:
            assert answer() == pytest.approx(expected, rel=1e-6), f"seed {seed}:\n{text[:2000]}"
        except boltcheck.InputError as error:
            refusals.append(f"seed {seed}: {error}")
    assert len(refusals) <= (1 - LEAST_SHARE_READ) * LAYOUTS, "\n".join(refusals)
