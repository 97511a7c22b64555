"""Trying each candidate of a choice, with the other fields that it brings along."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from boltcheck.classes import immutable
from boltcheck.engine.rulebook import PLACEHOLDER
from boltcheck.inputs.threads import Thread
from boltcheck.readers.at_hand import Progress, no_progress
from boltcheck.readers.documents import location_of
from boltcheck.readers.fields import name_key
from boltcheck.result import Value
from boltcheck.result.sizing import Candidate
from boltcheck.result.wording import format_value
from boltcheck.search.candidates import candidates_for, is_same_size, listed_size, thread_like
from boltcheck.search.trials import Trial, Trials, Variant, equivalents, number_in
from boltcheck.search.variables import ChoiceVariable, NumberVariable, Variable

_BROUGHT_DIGITS = 6


@immutable
class Option:
    """A candidate before it is checked."""

    value: str
    variant: Variant
    values: Mapping[str, Value]
    weight: float | None

    @property
    def is_current(self) -> bool:
        """Whether the spec has it already."""
        return not self.variant.fields


class ChoiceSearch:
    """The candidates of one choice."""

    def __init__(self, trials: Trials, variable: ChoiceVariable, variables: Sequence[Variable]) -> None:
        self.trials, self.variable, self.entry = trials, variable, variable.entry
        self.others = {each.name: each for each in variables}
        self.tried: dict[tuple[str, bool], Trial] = {}
        values = trials.as_it_stands.values
        self.present = Option(variable.current or "", Variant(), values, number_in(values, self.entry.weight))

    @cached_property
    def options(self) -> list[Option]:
        """The candidates and the present choice, the lightest first."""
        variable, trials = self.variable, self.trials
        texts = candidates_for(variable.declared, variable.stated, self.entry, trials)
        options = [self._option(text) for text in texts if not self._is_current(text) and self._is_an_alternative(text)]
        present = [self.present] if variable.current is not None else []
        # The spec's own choice may not have the fields that belong to it, as a flange has its studs.
        if present and (brought := self._brought(Variant())).fields:
            present.append(replace(self.present, variant=brought))
        return sorted([*present, *options], key=lambda each: math.inf if each.weight is None else each.weight)

    def _is_current(self, text: str) -> bool:
        variable = self.variable
        if isinstance(variable.stated, Thread) and not self.entry.candidates:
            return is_same_size(text, variable.stated)
        spellings = (variable.current, variable.stated, getattr(variable.stated, "name", None))
        return variable.current is not None and name_key(text) in (name_key(str(each)) for each in spellings)

    def _is_an_alternative(self, text: str) -> bool:
        within, suits = self.entry.within, self.entry.suits
        if not (within or suits):
            return True
        values = self.trials.values_of(Variant({self.variable.at: text}), [*within, suits])
        if suits and suits in values and values[suits].value is False:
            return False
        pairs = (
            (number_in(self.present.values, name), number_in(values, name), share) for name, share in within.items()
        )
        return all(math.isclose(present, own, rel_tol=share) for present, own, share in pairs if present and own)

    def _option(self, text: str) -> Option:
        entry, variant = self.entry, Variant({self.variable.at: text})
        variant = variant.joined(self._brought(variant))
        wanted = [name for name in (entry.weight, *entry.keeps.values()) if name]
        values = self.trials.values_of(variant, wanted) if wanted else {}
        return Option(text, variant, values, number_in(values, entry.weight))

    def _brought(self, variant: Variant) -> Variant:
        names = PLACEHOLDER.findall(" ".join(self.entry.brings.values()))
        values = self.trials.values_of(variant, names) if names else {}
        fields = {}
        for field, template in self.entry.brings.items():
            if not set(PLACEHOLDER.findall(template)) <= values.keys():
                continue
            text = PLACEHOLDER.sub(lambda found: self._written(values[found[1]]), template)
            present = getattr(self.others.get(field), "stated", None)
            if text == present:
                continue
            if isinstance(present, Thread):
                if is_same_size(text, present):
                    continue
                text = thread_like(present, listed_size(text, self.trials.guide.thread_series))
            fields[location_of(field)] = text
        return Variant(fields)

    def _written(self, value: Value) -> str:
        return format_value(value.value, value.unit, self.trials.info.units, _BROUGHT_DIGITS)

    def _kept(self, option: Option) -> Variant:
        """The moves that bring each kept value back, such as a larger torque for a larger thread."""
        variant = Variant()
        for moved, name in self.entry.keeps.items():
            other, was, now = (
                self.others.get(moved),
                number_in(self.present.values, name),
                number_in(option.values, name),
            )
            if isinstance(other, NumberVariable) and other.typed.number and was and now and not math.isclose(was, now):
                variant = variant.joined(other.variant(other.grid.nearest(other.typed.number * was / now)))
        return variant

    def check(self, option: Option) -> Trial:
        """The candidate alone, if it passes so; or else with the moves that the packs ask for."""
        key = option.value, option.is_current
        if key in self.tried:
            return self.tried[key]
        trial = self.trials.as_it_stands if option.is_current else self.trials.run(option.variant, self.entry.shows)
        if not trial.passes and (kept := self._kept(option)).fields:
            trial = self.trials.run(option.variant.joined(kept), self.entry.shows)
        self.tried[key] = trial
        return trial

    def ranked(self, progress: Progress = no_progress) -> list[tuple[Option, Trial]]:
        """Those that pass come first: the lightest, or without weights the one with the least margin."""
        checked = [(option, self.check(option)) for option in progress(self.options, self.variable.name)]

        def rank(pair: tuple[Option, Trial]) -> tuple[bool, bool, bool, float]:
            option, trial = pair
            governing = trial.governing_among(self.tried.values())
            fullness = (governing and governing.utilization) or 0.0
            is_ranked_by_margin = trial.passes and not self.entry.weight
            is_other = is_ranked_by_margin and not option.is_current
            return not trial.passes, bool(trial.problems), is_other, -fullness if is_ranked_by_margin else 0.0

        return sorted(checked, key=rank)

    def nearest_pass(self, direction: str, *, ignoring: Collection[str] = ()) -> tuple[str, Trial] | None:
        """The passing candidate whose weight is nearest to the present one: `up` from it, `down` or `either`."""
        options = [each for each in self.options if not each.is_current]
        if (present := self.present.weight) is not None:
            sign = {"up": 1, "down": -1, "either": 0}[direction]
            options = [each for each in options if each.weight is not None and sign * (each.weight - present) >= 0]
            options.sort(key=lambda each: abs((each.weight or 0.0) - present))
        checked = ((option.value, self.check(option)) for option in options)
        return next((pair for pair in checked if pair[1].sample(ignoring=ignoring).passes), None)

    def described(self, option: Option, trial: Trial) -> Candidate:
        """A candidate for the answer."""
        system = self.trials.system
        weight = equivalents(option.values, filter(None, [self.entry.weight]), system)
        return Candidate(
            value=option.value,
            verdict=trial.verdict,
            passes=trial.passes,
            governing=trial.reason(trial.governing_among(self.tried.values()), system),
            weight=next(iter(weight), None),
            changes=self.trials.changes(trial.variant),
            is_current=option.is_current,
        )
