"""The lines of a spec that read a table. What the file does not settle stays a comment, for the user to choose."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from boltcheck.inputs.loads import BOLT_LEVEL, COMPONENTS
from boltcheck.inspection.forms import HISTOGRAMS, HISTORY, LEVELS, MEANINGS, SPECIMENS, named_by, quantities_of
from boltcheck.inspection.record import Form, Proposal, TableSurvey
from boltcheck.methods.fatigue_tests.specimens import names_an_outcome, specimens_in
from boltcheck.methods.loads.histograms import bins_of, histogram_layout
from boltcheck.methods.loads.histories import check_history
from boltcheck.methods.loads.sea_states import SCATTER_LAYOUT
from boltcheck.methods.rotary import stress_table
from boltcheck.problems import InputError, Problem, printable, quoted
from boltcheck.readers.fields import Count
from boltcheck.readers.tables import FlagSource, InputTable, Layout, TableSource, parse_table
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.header_words import is_load_unit
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.matrix_shape import looks_like_matrix
from boltcheck.readers.tables.options import shell_word, yaml_word
from boltcheck.readers.tables.other_columns import could_be_load
from boltcheck.readers.tables.plan import first_values
from boltcheck.readers.tables.runs import Run
from boltcheck.units import NUMBER, parse_unit

_MOST_OFFERED = 12  # columns
_UNDECIDED = "CHOOSE"  # no quantity has this name, so a spec that still has it is refused
_HINT = re.compile(r"`((?:where|columns|from_to|decimal|separator): (?![^`]*HEADER)[^`]+)`")
_MATRICES = (("range", "mean"), ("mean", "range"), ("amplitude", "mean"), ("mean", "amplitude"), ("from", "to"))


class Proposer:
    """Works out the lines for one table, and tries them as a check would. `given` are the user's options."""

    def __init__(self, data: bytes, name: str, *, run: Run, table: TableSurvey, given: Mapping[str, Any]) -> None:
        self.data = data
        self.name = name
        self.run = run
        self.table = table
        self.captions = run.captions()
        self.source = TableSource.model_construct(**given)
        self.options: dict[str, Any] = {"file": name, **given}
        self.comments: list[str] = []
        self.problems: list[Problem] = []

    def propose(self) -> tuple[Proposal, list[Problem]]:
        """The lines, and why a check refuses them as they stand."""
        return self._by_form(), self.problems

    def _by_form(self) -> Proposal:
        counted, signals = self._named(HISTOGRAMS), self._named(HISTORY)
        if len(self._named(stress_table.LAYOUT) & set(stress_table.COMPONENTS)) > 1:
            return self._stress_cycle()
        if "file" in (scatter := self._named(SCATTER_LAYOUT)) and len(scatter) > 1:
            return self._scatter()
        if self._has_outcomes() and ("cycles" in self._named(SPECIMENS) or counted & LEVELS):
            return self._fatigue_tests()
        if looks_like_matrix(self.run, Matcher(HISTOGRAMS, self.source, self.name)) and not counted & LEVELS:
            return self._matrix()
        has_time = "time" in signals or any(column.holds == "clock times" for column in self.table.columns)
        if counted & LEVELS or ("cycles" in counted and not has_time and not self._cycles_are_a_counter()):
            return self._histogram()
        return self._history()

    def _named(self, layout: Layout, caption: Caption | None = None) -> set[str]:
        return named_by([caption] if caption else self.captions, layout, self.source)

    def _has_outcomes(self) -> bool:
        has_words = any(any(map(names_an_outcome, column.labels)) for column in self.table.columns)
        return has_words or bool(self._named(SPECIMENS) & {"failed", "runout"})

    def _cycles_are_a_counter(self) -> bool:
        """As a test machine writes beside its signals."""
        counts = (each for each in self.captions if "cycles" in self._named(HISTOGRAMS, each))
        return all(self.table.columns[each.index].rises_steadily and self.table.rows > 30 for each in counts)

    def _history(self) -> Proposal:
        known = self._named(HISTORY) & set(COMPONENTS)
        open_ones = {
            caption: quantities_of(caption.text, self._unit(caption), is_histogram=False)
            for caption in self._possible_loads(HISTORY)
            if not self.table.columns[caption.index].rises_steadily
        }
        if not known:
            self._take_sure_columns(open_ones)
        taken = (known | set(self.options.get("columns", ()))) - {"time"}
        levels = {name in BOLT_LEVEL for name in taken}
        offers = [(caption, names) for caption, names in open_ones.items() if names]
        offers.sort(key=lambda offer: not is_load_unit(self._unit(offer[0])))
        for caption, names in offers[:_MOST_OFFERED]:
            for name in names:
                if name not in taken and (not taken or (name in BOLT_LEVEL) in levels):
                    self._offer(name, caption, f"if it is {MEANINGS[name]}")
        if len(offers) > _MOST_OFFERED:
            self.comments.append(f"and likewise for {len(offers) - _MOST_OFFERED} more columns")
        if not self.table.header_lines and len(self.captions) > 1:
            self.comments.append("For a histogram, inspect it with --column cycles=NUMBER.")
        reading = self._try(HISTORY, lambda table: check_history(table, timed=False))
        if len(levels) > 1:
            self.comments.append("A history holds loads on the bolt or on the joint, so list the others in `ignore`.")
            self.comments.append("A table of one against the other belongs in `joint.transfer` instead.")
            reading = ""
        return self._proposal("history", reading, "Give the load a `count` or a `share_of_time` too.")

    def _take_sure_columns(self, open_ones: dict[Caption, list[str]]) -> None:
        """A column is taken only if no other could be the same quantity."""
        with_unit = {caption: names for caption, names in open_ones.items() if is_load_unit(self._unit(caption))}
        sure = {
            names[0]: caption
            for caption, names in with_unit.items()
            if len(names) == 1 and sum(names[0] in others for others in with_unit.values()) == 1
        }
        if len({name in BOLT_LEVEL for name in sure}) == 1:
            self.options["columns"] = self.source.columns | {name: self._called(each) for name, each in sure.items()}
            for caption in sure.values():
                del open_ones[caption]

    def _histogram(self) -> Proposal:
        named = self._named(HISTOGRAMS)
        levels = [caption for caption in self.captions if self._named(HISTOGRAMS, caption) & LEVELS]
        others = self._possible_loads(histogram_layout("axial"), taken_in=HISTOGRAMS)
        if not levels:
            levels = [caption for caption in others if is_load_unit(self._unit(caption))] or others
            for caption in levels[:_MOST_OFFERED]:
                if not caption.marks & {"amplitude", "half"}:
                    self._offer("range", caption, "if it is the whole range, from trough to peak")
                if "range" not in caption.marks:
                    self._offer("amplitude", caption, "if it is half the range")
            self.comments.append("For the results of fatigue tests, use `boltcheck fit` instead.")
        elif "cycles" not in named:
            for caption in [each for each in others if not is_load_unit(self._unit(each))][:_MOST_OFFERED]:
                self._offer("cycles", caption, "if it counts whole cycles, bin by bin")
        given_unit = next((unit for name, unit in self.source.units.items() if name in LEVELS), "")
        header, unit = (levels[0].text, self._unit(levels[0]) or given_unit) if levels else ("", given_unit)
        names = quantities_of(header, unit, is_histogram=True) or list(MEANINGS)
        self._choose_quantity(names)
        reading = self._try(histogram_layout(names[0]), lambda table: _bins(table, names[0]))
        return self._proposal("histogram", reading, "Give the load a `count` too: how often the whole table occurs.")

    def _matrix(self) -> Proposal:
        self.comments.append("Say what the matrix has down its side (rows) and along its top (columns):")
        self.comments += [f"matrix: {{rows: {side}, columns: {top}}}" for side, top in _MATRICES]
        self.comments.append("units: {range: UNIT, mean: UNIT}  # under the same two names, if the file has none")
        self._choose_quantity(list(MEANINGS))
        return self._proposal("histogram", "", "Give the load a `count` too: how often the whole table occurs.")

    def _choose_quantity(self, names: list[str]) -> None:
        self.options["of"] = names[0] if len(names) == 1 else _UNDECIDED
        if len(names) > 1:
            choices = [f"of: {name}  # for {MEANINGS[name]}" for name in names]
            self.comments[:0] = [f"In place of {_UNDECIDED}:", *choices]

    def _stress_cycle(self) -> Proposal:
        reading = self._try(stress_table.LAYOUT, stress_table.points_of)
        return self._proposal("stress_cycle", reading, "Give the load a `count` too.")

    def _scatter(self) -> Proposal:
        reading = self._try(SCATTER_LAYOUT, lambda table: table)
        lines = ["history:", "  scatter:", *(f"  {line}" for line in self._option_lines())]
        return Proposal("history", list(map(printable, lines)), reading)

    def _fatigue_tests(self) -> Proposal:
        reading = self._try(SPECIMENS, specimens_in, kind=FlagSource)
        flags = FlagSource.model_construct()
        words = ["boltcheck fit", shell_word(self.name)]
        for option, value in list(self.options.items())[1:]:
            words += [flags.hint(option, each) for each in (value if option == "ignore" else [value])]
        lines = [" ".join(words)]
        if not self._named(SPECIMENS) & LEVELS:
            lines += [
                "# Add --level range if the level is from trough to peak, or --level amplitude if it is half that."
            ]
        return Proposal("fatigue_tests", list(map(printable, lines)), reading)

    def _possible_loads(self, layout: Layout, taken_in: Layout | None = None) -> list[Caption]:
        left_out = Matcher(layout, self.source, self.name).ignored(self.captions)
        return [
            caption
            for caption, column in zip(self.captions, self.table.columns, strict=True)
            if column.holds == "numbers"
            and caption.index not in left_out
            and not any(map(caption.is_called, self.source.where))
            and not self._named(taken_in or layout, caption)
            and (could_be_load(caption, layout, first_values(self.run, caption.index, self.source)) or not caption.text)
        ]

    def _unit(self, caption: Caption) -> str:
        return self.table.columns[caption.index].unit

    def _called(self, caption: Caption) -> str:
        """The column's name if a spec can use it, and else its number."""
        name = caption.shown
        is_usable = [each for each in self.captions if each.is_called(name)] == [caption] and name.isprintable()
        return name if caption.text and is_usable and len(name) < 60 else str(caption.index + 1)

    def _offer(self, quantity: str, caption: Caption, condition: str) -> None:
        columns = {**self.options.get("columns", {}), quantity: self._called(caption)}
        has_unit = self._unit(caption) or quantity == "cycles" or quantity in self.source.units
        unit = "" if has_unit else f"; with units: {{{quantity}: UNIT}}"
        self.comments.append(f"columns: {_yaml(columns)}  # {condition}{unit}")

    def _try(self, layout: Layout, use: Callable[[InputTable], object], kind: type[TableSource] = TableSource) -> str:
        """How a check reads the table with the options so far; nothing if it refuses."""
        try:
            table = parse_table(self.data, self.name, kind.model_construct(**self.options), layout)
            use(table)
        except InputError as error:
            self.problems = error.problems
            self._offer_hints()
            return ""
        if table.unused:
            unused = ", ".join(map(quoted, table.unused[:_MOST_OFFERED]))
            if table.unused[_MOST_OFFERED:] != []:
                unused += " and more"
            self.comments.append(f"ignore_others: true  # if none of these is a load on this joint: {unused}")
        if "cycles" in table and table.numbers["cycles"].dimension != NUMBER:
            self.comments.append(f"The cycles are a rate, so the load's count is 1 {table.numbers['cycles'].unit}.")
        return table.description if self.options.get("of") != _UNDECIDED else ""

    def _offer_hints(self) -> None:
        """The choices that a refusal names."""
        without_unit = [each.field for each in self.problems if each.message.startswith("this column has no unit")]
        if without_unit:
            self.comments.append(f"units: {_yaml(self.source.units | dict.fromkeys(without_unit, 'UNIT'))}")
        self.comments += dict.fromkeys(hint for each in self.problems for hint in _HINT.findall(each.message))

    def _option_lines(self) -> list[str]:
        options = [f"  {option}: {_yaml(value)}" for option, value in self.options.items()]
        return options + [f"  # {comment}" for comment in self.comments]

    def _proposal(self, form: Form, reading: str, remark: str) -> Proposal:
        return Proposal(form, list(map(printable, [f"{form}:", *self._option_lines(), f"# {remark}"])), reading)


def _bins(table: InputTable, of: str) -> object:
    cycles = table.numbers["cycles"]
    is_rate = cycles.dimension != NUMBER
    return bins_of(table, of=of, count=Count(parse_unit(cycles.unit).factor if is_rate else 1, is_rate))


def _yaml(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{yaml_word(key)}: {yaml_word(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(yaml_word, value))}]" if isinstance(value, list | tuple) else yaml_word(value)
