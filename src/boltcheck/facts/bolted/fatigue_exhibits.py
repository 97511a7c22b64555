"""Tables and charts of a bolt's fatigue."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unavailable
from boltcheck.facts.bolted.analysis import response_of
from boltcheck.facts.bolted.curves import chosen_curve, chosen_key, covering_curves
from boltcheck.facts.bolted.load_facts import design_tally
from boltcheck.facts.bolted.tested_curves import phase_curve, shares_used, specimens_of
from boltcheck.facts.case import Exhibit
from boltcheck.facts.shared import MOST_MARKS, MOST_ROWS, marks, ranked, series, share
from boltcheck.mechanics.rainflow import Cycles, Floats
from boltcheck.mechanics.sn_curves import Curve, damages, miner_sum
from boltcheck.mechanics.spectrum import exceedance, joined
from boltcheck.result import Axis, Column, Figure, Series, Table
from boltcheck.result.exhibits import Style

_RANGE = Axis("Stress range", "MPa", log=True)
_CLASSES = 10
_Cell = float | str | None


def fatigue_exhibits(scope: Scope) -> Iterator[Exhibit]:
    if "fatigue.damage" not in scope.records:
        return
    loads = ranked(scope, "load.damage")
    spectra = {load.name: _moving(design_tally(load).spectrum.cycles) for load in loads}
    curve = chosen_curve(scope)
    yield _damage_table(scope, loads, spectra, curve)
    if not any(len(cycles.ranges) for cycles in spectra.values()):
        return
    yield _sn_chart(scope, spectra, curve)
    if any(len(cycles.ranges) > 1 for cycles in spectra.values()):
        yield _spectrum_chart(spectra)
        yield _damage_by_range(joined(list(spectra.values())), curve)
    for name, cycles in [item for item in spectra.items() if len(item[1].ranges) > 1][:MOST_MARKS]:
        yield _cycles_table(name, cycles, curve)
    yield from _sea_states(scope, loads)
    yield from _other_curves(scope, loads)


def _moving(cycles: Cycles) -> Cycles:
    keep = cycles.ranges > 0
    return Cycles(cycles.ranges[keep], cycles.counts[keep], cycles.peaks[keep])


def _tested_down_to(scope: Scope) -> float:
    if scope["fatigue.on_tested_curves"]:
        return float(scope["tested.lowest_failure"])
    lowest = scope.get("curve.min_level")
    return float(lowest / scope["curve.level_factor"]) if lowest else 0.0


def _damage_table(scope: Scope, loads: Sequence[Scope], spectra: dict[str, Cycles], curve: Curve) -> Table:
    total, lowest = scope["fatigue.damage"], _tested_down_to(scope)
    rows: list[list[_Cell]] = []
    below_total = 0.0
    for load in loads:
        cycles, damage = spectra[load.name], load["load.damage"]
        below = min(damage, float(damages(curve, cycles)[cycles.ranges < lowest * (1 - 1e-9)].sum()))
        below_total += below
        peak = cycles.peaks[cycles.ranges.argmax()] if len(cycles.ranges) else 0.0
        life = float(curve.life(np.array([load["load.max_range"]]), np.array([peak]))[0])
        rows.append(
            [
                load.name,
                load["load.cycles"],
                load["load.max_range"],
                life,
                damage,
                share(damage, total),
                share(below, damage),
            ]
        )
    if rest := loads[MOST_ROWS:]:
        damage = sum(load["load.damage"] for load in rest)
        count = sum(load["load.cycles"] for load in rest)
        rows[MOST_ROWS:] = [[f"{len(rest)} other loads", count, "", "", damage, share(damage, total), ""]]
    rows.append(["All loads", "", "", "", total, share(total, total), share(below_total, total)])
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


def _sn_chart(scope: Scope, spectra: dict[str, Cycles], curve: Curve) -> Figure:
    every = joined(list(spectra.values()))
    tests = _test_points(scope) if scope["fatigue.on_tested_curves"] else []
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

    tested = _tested_down_to(scope)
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


def _test_points(scope: Scope) -> list[Series]:
    curves = {id(part.curve): part.curve for part in shares_used(scope)}.values()
    found = []
    for outcome, label in (("failure", "Specimens that failed"), ("runout", "Run-outs")):
        specimens = [specimen for curve in curves for specimen in specimens_of(curve, scope, outcome)]
        if specimens:
            x, y = [specimen.cycles for specimen in specimens], [specimen.range for specimen in specimens]
            found.append(series(label, "open" if outcome == "failure" else "runout", x, y))
    return found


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


def _sea_states(scope: Scope, loads: Sequence[Scope]) -> Iterator[Table]:
    total = scope["fatigue.damage"]
    for load in [load for load in loads if len(response_of(load).records) > 1][:MOST_MARKS]:
        by_record = design_tally(load).by_record[chosen_key(scope)]
        states = sorted(zip(response_of(load).records, by_record, strict=True), key=lambda state: -state[1])
        rows: list[list[_Cell]] = [[name, repeats, damage, share(damage, total)] for (name, repeats), damage in states]
        columns = [
            Column("Record"),
            Column("Repeats in the design life"),
            Column("Damage"),
            Column("Share of all damage", "%"),
        ]
        yield Table(f"sea_states {load.name}", "fatigue", f"Damage by sea state: {load.name}", columns, rows)


def _other_curves(scope: Scope, loads: Sequence[Scope]) -> Iterator[Table]:
    """From the condensed spectra, which is close enough for information."""
    curves: dict[str, Curve] = {}
    if not scope["fatigue.on_tested_curves"] and scope.value("fatigue.inside_tested_scope") is True:
        curves["api-21tr2"] = phase_curve(scope, scope["fatigue.phase"])
    for name, variant in covering_curves(scope).items():
        with suppress(Unavailable):
            variant.known["stress.max_surface"] = scope["stress.max_surface"]
            holds = variant["curve.method"] != "asme" or variant.meets("asme.stress") is True
            if holds and name != scope["fatigue.curve"]:
                curves[name] = chosen_curve(variant)
    design_life, factor = scope.get("fatigue.design_life"), scope["fatigue.design_factor"]
    rows: list[list[_Cell]] = []
    spots = [[tally.spectrum.cycles for tally in response_of(load).tallies.values()] for load in loads]
    every = _moving(joined([cycles for load in spots for cycles in load]))
    for name, curve in curves.items():
        if not hasattr(curve, "end") or np.isfinite(curve.life(every.ranges, every.peaks)).all():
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
