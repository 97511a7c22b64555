"""Tables and charts of a bolt's fatigue."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from boltcheck.mechanics.rainflow import Cycles, Floats
from boltcheck.mechanics.sn_curves import Curve, damages, miner_sum
from boltcheck.mechanics.spectrum import exceedance, joined
from boltcheck.methods.extrapolation import extrapolated_damage
from boltcheck.methods.lives import LifeCurve, OtherCurves
from boltcheck.methods.loads.damage import LoadDamage
from boltcheck.methods.tested_curves import CurvesUsed
from boltcheck.result import Axis, Column, Figure, Series, Table
from boltcheck.result.drawing import MOST_MARKS, MOST_ROWS, marks, percent, series
from boltcheck.result.exhibits import Style
from boltcheck.signatures import OnDemand, Stress, Time, method

_RANGE = Axis("Stress range", "MPa", log=True)
_CLASSES = 10
_Cell = float | str | None


@method
def damage(
    *,
    names: Sequence[str],
    loads: Sequence[LoadDamage],
    curve: LifeCurve,
    total: float,
    tested_down_to: Stress,
    is_tested_curve: bool,
    tested_curves: OnDemand[CurvesUsed],
) -> Iterator[Table | Figure]:
    """The damage by load, by range and by sea state, and the design on its curve."""
    ranked = dict(sorted(zip(names, loads, strict=True), key=lambda load: -load[1].damage))
    spectra = {name: _moving(load.tally.spectrum.cycles) for name, load in ranked.items()}
    yield _damage_table(ranked, spectra, curve, total=total, lowest=tested_down_to)
    if not any(len(cycles.ranges) for cycles in spectra.values()):
        return
    yield _sn_chart(spectra, curve, tested_down_to, _test_points(tested_curves()) if is_tested_curve else [])
    if any(len(cycles.ranges) > 1 for cycles in spectra.values()):
        yield _spectrum_chart(spectra)
        yield _damage_by_range(joined(list(spectra.values())), curve)
    for name, cycles in [item for item in spectra.items() if len(item[1].ranges) > 1][:MOST_MARKS]:
        yield _cycles_table(name, cycles, curve)
    yield from _sea_states(ranked, total)


def _moving(cycles: Cycles) -> Cycles:
    keep = cycles.ranges > 0
    return Cycles(cycles.ranges[keep], cycles.counts[keep], cycles.peaks[keep])


def _damage_table(
    loads: Mapping[str, LoadDamage], spectra: Mapping[str, Cycles], curve: Curve, *, total: float, lowest: float
) -> Table:
    rows: list[list[_Cell]] = []
    below_total = 0.0
    for name, load in loads.items():
        cycles, largest = spectra[name], load.response.max_range
        below = extrapolated_damage(load, tested_down_to=lowest)
        below_total += below
        peak = cycles.peaks[cycles.ranges.argmax()] if len(cycles.ranges) else 0.0
        life = float(curve.life(np.array([largest]), np.array([peak]))[0])
        rows.append(
            [name, load.cycles, largest, life, load.damage, percent(load.damage, total), percent(below, load.damage)]
        )
    if rest := list(loads.values())[MOST_ROWS:]:
        damage, count = sum(load.damage for load in rest), sum(load.cycles for load in rest)
        rows[MOST_ROWS:] = [[f"{len(rest)} other loads", count, "", "", damage, percent(damage, total), ""]]
    rows.append(["All loads", "", "", "", total, percent(total, total), percent(below_total, total)])
    columns = [
        Column("Load"), Column("Cycles n"), Column("Largest range Δσ", "MPa"), Column("Life N at that range"),
        Column("Damage"), Column("Share", "%"), Column("Extrapolated", "%"),
    ]  # fmt: skip
    caption = "Over the design life, without the design factor."
    if lowest:
        caption += " Extrapolated is the part of the damage from ranges below the lowest at which specimens failed."
    shown = len(columns) - (not lowest)
    return Table("damage_by_load", "fatigue", "Damage by load", columns[:shown], [row[:shown] for row in rows], caption)


def _cycles_table(name: str, cycles: Cycles, curve: Curve) -> Table:
    """The sum that gives a load's damage, so that it can be redone by hand."""
    damage, title = damages(curve, cycles), f"Damage by range: {name}"
    if len(cycles.ranges) <= MOST_ROWS:
        parts = (cycles.ranges, cycles.counts, curve.life(cycles.ranges, cycles.peaks), damage)
        columns = [Column("Range Δσ", "MPa"), Column("Cycles n"), Column("Life N"), Column("Damage n / N")]
        return Table(f"cycles {name}", "fatigue", title, columns, sorted(np.stack(parts, axis=1).tolist()))
    edges = np.linspace(0, cycles.ranges.max(), _CLASSES + 1)
    sums = [np.histogram(cycles.ranges, edges, weights=weights)[0] for weights in (cycles.counts, damage)]
    rows = np.stack([edges[:-1], edges[1:], *sums], axis=1)[sums[0] > 0].tolist()
    columns = [Column("Range from", "MPa"), Column("to", "MPa"), Column("Cycles n"), Column("Damage")]
    caption = "The classes are for this table only; the load's damage is summed cycle by cycle."
    return Table(f"cycles {name}", "fatigue", title, columns, rows, caption)


def _sn_chart(spectra: dict[str, Cycles], curve: Curve, tested: float, tests: list[Series]) -> Figure:
    every = joined(list(spectra.values()))
    highest = 1.25 * max([every.ranges.max(), *(max(points.y) for points in tests)])
    lowest = max(every.ranges.min(), every.ranges.max() / 100)
    trough = float((every.peaks - every.ranges).max())

    def piece(label: str, style: Style, top: float, bottom: float) -> list[Series]:
        if top <= bottom:
            return []
        ranges: Floats = top * (bottom / top) ** np.linspace(0, 1, 24)
        life = curve.life(ranges, trough + ranges)
        keep = (life < 1e14) & (life >= 1)
        return [series(label, style, life[keep], ranges[keep])] if keep.any() else []

    lines = piece("Design curve", "line", max(highest, 2 * tested) if tested else 4 * highest, tested or lowest / 4)
    lines += piece("Design curve, extrapolated", "dashed", tested, lowest / 1.25)
    points = []
    for name, cycles in spectra.items():
        ranges, totals = exceedance(cycles, 12)
        if (shown := ranges >= lowest).any():
            points.append((name, totals[shown], ranges[shown]))
    caption = "Each load is drawn at its cycles in the design life; a spectrum, at the cycles that reach each range."
    return Figure(
        "sn_curve", "fatigue", "S-N curve", Axis("Cycles", log=True), _RANGE, lines + tests + marks(points), caption
    )


def _test_points(curves: CurvesUsed) -> list[Series]:
    outcomes: tuple[tuple[str, str, Style], ...] = (
        ("failure", "Specimens that failed", "open"),
        ("runout", "Run-outs", "runout"),
    )
    return [
        series(label, style, [row["cycles"] for row in rows], [row["range"] for row in rows])
        for outcome, label, style in outcomes
        if (rows := curves.specimens(outcome))
    ]


def _spectrum_chart(spectra: dict[str, Cycles]) -> Figure:
    def stairs(cycles: Cycles) -> tuple[Floats, Floats]:
        ranges, totals = exceedance(cycles)
        return np.append(min(totals[0] / 2, 1), totals).repeat(2)[1:-1], ranges.repeat(2)

    drawn = [series("All loads", "line", *stairs(joined(list(spectra.values()))))]
    named = [(name, cycles) for name, cycles in spectra.items() if len(cycles.ranges)]
    if len(named) > 1:
        styles: tuple[Style, ...] = ("dashed", "dotted", "thin")
        drawn += [series(name, style, *stairs(cycles)) for (name, cycles), style in zip(named, styles, strict=False)]
    x = Axis("Cycles that reach the range, in the design life", log=True)
    return Figure("spectrum", "fatigue", "Stress spectrum", x, Axis(_RANGE.title, "MPa"), drawn)


def _damage_by_range(cycles: Cycles, curve: Curve) -> Figure:
    damage, edges = np.histogram(cycles.ranges, 24, (0, cycles.ranges.max()), weights=damages(curve, cycles))
    bars = series("Damage in each class of range", "bar", edges, damage)
    return Figure("damage_by_range", "fatigue", "Damage by range", Axis(_RANGE.title, "MPa"), Axis("Damage"), [bars])


def _sea_states(loads: Mapping[str, LoadDamage], total: float) -> Iterator[Table]:
    for load_name, load in [each for each in loads.items() if len(each[1].response.records) > 1][:MOST_MARKS]:
        by_record = zip(load.response.records, load.tally.by_record[load.curve.key], strict=True)
        states = sorted(by_record, key=lambda state: -state[1])
        rows: list[list[_Cell]] = [
            [name, repeats, damage, percent(damage, total)] for (name, repeats), damage in states
        ]
        columns = [
            Column("Record"),
            Column("Repeats in the design life"),
            Column("Damage"),
            Column("Share of all damage", "%"),
        ]
        yield Table(f"sea_states {load_name}", "fatigue", f"Damage by sea state: {load_name}", columns, rows)


@method
def on_other_curves(
    *, loads: Sequence[LoadDamage], curves: OtherCurves, design_life: Time | None, factor: float
) -> Iterator[Table]:
    """From the condensed spectra, which is close enough for information."""
    rows: list[list[_Cell]] = []
    spots = [[tally.spectrum.cycles for tally in load.response.tallies.values()] for load in loads]
    every = _moving(joined([cycles for load in spots for cycles in load]))
    if len(every.ranges):
        for name, curve in curves.by_name.items():
            if name not in curves.low_cycle or np.isfinite(curve.life(every.ranges, every.peaks)).all():
                damage = sum(max(miner_sum(curve, cycles) for cycles in load) for load in spots)
                life = "" if design_life is None else design_life / (damage * factor) if damage else np.inf
                rows.append([name, damage, damage * factor, life])
    if rows:
        columns = [Column("Curve"), Column("Damage"), Column("With the design factor"), Column("Allowable life", "yr")]
        caption = (
            "For information only; no verdict rests on these. A low-cycle curve is "
            "listed only if it covers every cycle."
        )
        yield Table("other_curves", "fatigue", "Life on the other curves that cover this bolt", columns, rows, caption)
