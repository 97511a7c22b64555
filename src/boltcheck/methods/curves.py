"""The S-N curve that a spec asks for, from the catalogue or from a file, and its straight lines."""

import math
from collections.abc import Mapping, Sequence
from typing import Annotated

import numpy as np

from boltcheck.classes import immutable
from boltcheck.inputs.curves import TESTED_CURVES, CatalogueCurve, CurveChoice, CurveFile, CurveShape
from boltcheck.mechanics.sn_curves import Line, largest_jump, level_at, spans_of
from boltcheck.problems import quoted, suggest
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.documents import MAX_BYTES, parse_document
from boltcheck.readers.files import FileError
from boltcheck.readers.model import validate
from boltcheck.readers.source import source_of
from boltcheck.signatures import Keyed, PackFormula, Steps, Stress, Takes, Traced, Unavailable, method
from boltcheck.units import format_number

_JUST_BELOW = 1 - 3e-9  # a level exactly on a knee belongs to the upper line


@method
def curve_file(*, choice: CurveChoice, spec: SpecAtHand, place: Place) -> CurveFile | None:
    """Read the user's own curve, if the spec names one. Raises InputError."""
    if choice.file is None:
        return None
    try:
        data = spec.files.read(choice.file, MAX_BYTES)
    except FileError as error:
        raise place.below("file").refusal(str(error)) from None
    return validate(CurveFile, parse_document(data, spec.files.shown(choice.file)))


@method
def shape(
    *, name: str, is_tested_curve: bool, catalogue: Mapping[str, CatalogueCurve], file: CurveFile | None
) -> Traced[CurveShape]:
    """The definition of any curve but those of API TR 21TR2."""
    if is_tested_curve:
        raise Unavailable("the curves of API TR 21TR2 have rules of their own")
    if name in catalogue:
        return Traced(catalogue[name], source=source_of(catalogue[name].source))
    if file is None:
        hint = suggest(name, [TESTED_CURVES, *catalogue]).rstrip("?")
        raise Unavailable(f"a pack sets tested_curves to {quoted(name)}, which is no curve; {hint}")
    return Traced(file)


@method
def coefficients(*, shape: CurveShape, variant: str) -> Annotated[Steps, Keyed()]:
    """One set of a polynomial curve's coefficients, by power."""
    listed = shape.coefficients.get(variant) if isinstance(shape, CatalogueCurve) else None
    if not listed:
        raise Unavailable(f"the curve lacks the `coefficients` {variant}")
    return [(float(power), coefficient) for power, coefficient in enumerate(listed)]


@method
def end_of_polynomial(*, log_life: Annotated[PackFormula, Takes(float, y=float)], cycles: float) -> float:
    """The Y at which a polynomial curve reaches its last cycle. It turns over below that, so it is followed down."""
    y = np.linspace(4, 0.1, 3901)
    excess = log_life.function_of("y")(y=y) - np.log10(cycles)
    at = int((excess > 0).argmax())
    return float(np.interp(0, excess[at - 1 : at + 1], y[at - 1 : at + 1])) if at else 0.1


@immutable
class StraightLines:
    """A curve of the form log N = log a − m log S. Its levels are in the curve's own unit."""

    shape: CurveShape
    lines: Sequence[Line]

    @property
    def slopes(self) -> Annotated[Steps, Keyed()]:
        """The m that holds up to each level."""
        return [(top * _JUST_BELOW, line.m) for top, line in spans_of(lines=self.lines)[0]]

    @property
    def intercepts(self) -> Annotated[Steps, Keyed()]:
        """The log a that holds up to each level."""
        return [(top * _JUST_BELOW, line.log_a) for top, line in spans_of(lines=self.lines)[0]]

    @property
    def cut_off_level(self) -> float:
        """The level below which the curve gives no damage; zero if it has no cut-off."""
        return spans_of(lines=self.lines)[1]

    @property
    def cut_off(self) -> float | None:
        """The cycles beyond which it gives none."""
        return self.lines[-1].until if math.isfinite(self.lines[-1].until) else None

    @property
    def has_knee(self) -> bool:
        """Whether there are several lines."""
        return len(self.lines) > 1

    @property
    def knee_jump(self) -> float:
        """The most by which the life grows from one line to the next."""
        return largest_jump(lines=self.lines)

    @property
    def largest_slope(self) -> float:
        """The largest m."""
        return max(line.m for line in self.lines)

    @property
    def definition(self) -> Traced[str]:
        """The lines in words, with where they come from."""
        shape = self.shape
        lines = (
            f"log N = {line.log_a:.3f} − {format_number(line.m)} log S"
            + (f" up to {format_number(line.until)} cycles" if math.isfinite(line.until) else "")
            for line in self.lines
        )
        text = f"{', then '.join(lines)}; S is the {shape.measure} in {shape.unit}"
        if isinstance(shape, CurveFile):
            data = f" Fitted to {shape.data.file}, SHA-256 {shape.data.sha256}." if shape.data else ""
            return Traced(text, f"{shape.title}. Source: {shape.source or 'none cited'}.{data}")
        return Traced(text, shape.title, source_of(shape.source) if isinstance(shape, CatalogueCurve) else None)


@method
def straight_lines(*, shape: CurveShape, environment: str) -> StraightLines:
    """Each line is placed by its log a, or by a point, or else continues the one before it."""
    entries = shape.lines_for(environment)
    if not entries:
        raise Unavailable("the curve has no usable line for this environment; check its `lines_in`")
    lines: list[Line] = []
    for entry in entries:
        until = entry.until or math.inf
        if entry.log_a is not None:
            lines.append(Line(entry.m, entry.log_a, until))
        elif entry.level and entry.at:
            level = entry.level.value / shape.unit_stress
            lines.append(Line(entry.m, math.log10(entry.at) + entry.m * math.log10(level), until))
        else:
            lines.append(lines[-1].continued(entry.m, until))
    return StraightLines(shape, lines)


@method
def level_at_life(*, lines: StraightLines, cycles: float) -> Stress:
    """The curve's own level at this life."""
    return level_at(lines=lines.lines, cycles=cycles) * lines.shape.unit_stress
