"""What goes on page one. It must stay one page, so the more there is to say, the more briefly it is said."""

from collections.abc import Iterator
from dataclasses import replace

from boltcheck.classes import immutable
from boltcheck.outputs import basis, overview
from boltcheck.outputs.overview import FamilyStanding, Finding, Standing
from boltcheck.outputs.report import measuring
from boltcheck.outputs.report.inputs import understood
from boltcheck.outputs.report.options import Paper
from boltcheck.outputs.report.sketch import Sketch, sketch_of
from boltcheck.result import Result
from boltcheck.units import System

# Lengths in mm and sizes in points, as report.css and print.css make them. Two lines are left for a company's own.
_ROOM: dict[Paper, float] = {"a4": 251, "letter": 233}
_WIDTH, _POINTS, _SMALL_POINTS = 178, 7.8, 7.02
_ALWAYS = 56  # the kind, the verdict's box, the head of the table of checks, and the sign-off block
_HEADING, _DRAWING, _ROW_PADDING, _CELL_PADDING, _LOGO = 7.8, 45.5, 1.0, 2.3, 45
_MOST_DATA = 15


@immutable
class Brevity:
    """How much of each list page one has. The rest is left to later pages."""

    blockers: int = 8
    checks: int = 30  # besides the governing one of each family
    letters: int = 700  # of one thing that the verdict rests on
    waivers: int = 3
    drawing: bool = True
    not_checked: bool = False  # whether the notes on what is not checked are repeated here


_FROM_FULL_TO_BRIEF = (
    Brevity(not_checked=True),
    Brevity(),
    Brevity(letters=380),
    *(Brevity(letters=380, blockers=6, checks=checks) for checks in (14, 12, 10, 8, 6, 4, 2, 0)),
    *(Brevity(letters=220, blockers=blockers, checks=0) for blockers in (6, 5, 4, 3)),
    *(Brevity(letters=110, blockers=blockers, checks=0) for blockers in (3, 2, 1)),
    Brevity(letters=220, blockers=3, checks=0, drawing=False),
    Brevity(letters=220, blockers=2, checks=0, waivers=2, drawing=False),
    Brevity(letters=100, blockers=1, checks=0, waivers=1, drawing=False),
)


@immutable
class PageOne:
    """The parts of page one, already cut to what fits."""

    brevity: Brevity
    main_data: list[tuple[str, str]]
    sketch: Sketch | None
    blockers: list[Finding]
    families: list[FamilyStanding]
    headlines: list[str]
    reliances: list[basis.Reliance]
    checks_left_out: int = 0

    @property
    def cut_reliances(self) -> list[basis.Reliance]:
        """Those that a later page has to give in full."""
        return [each for each in self.reliances if each.text(most=self.brevity.letters) != each.text()]


def page_one(result: Result, system: System, *, paper: Paper, has_logo: bool) -> PageOne:
    """The fullest page one that fits the paper."""
    full = PageOne(
        brevity=Brevity(),
        main_data=list(_main_data(result, system))[:_MOST_DATA],
        sketch=sketch_of(result, system),
        blockers=overview.blockers(result, system),
        families=[family for family in overview.standings(result, system) if family.is_assessed],
        headlines=overview.headlines(result, system),
        reliances=basis.reliances(result, system),
    )
    page = full
    for brevity in _FROM_FULL_TO_BRIEF:
        reliances = [*full.reliances, *(basis.not_checked(result) if brevity.not_checked else ())]
        page = _with_fewer_checks(replace(full, brevity=brevity, reliances=reliances))
        if _height(page, result, has_logo=has_logo) <= _ROOM[paper]:
            break
    return page


def _with_fewer_checks(page: PageOne) -> PageOne:
    """Each family keeps its governing check. Of the others, those that matter least go first."""
    others = [row for family in page.families for row in family.rows if row is not family.governing]
    dropped = {row.check.id for row in sorted(others, key=lambda row: row.rank, reverse=True)[page.brevity.checks :]}
    families = [
        replace(family, rows=[row for row in family.rows if row.check.id not in dropped]) for family in page.families
    ]
    return replace(page, families=families, checks_left_out=len(dropped))


def _main_data(result: Result, system: System) -> Iterator[tuple[str, str]]:
    """A kind that names no main data gets the first inputs that have a section."""
    outline, lines = result.outline, {line.field: line for line in result.inputs}
    # A field with several keys, such as a named part with some of its sizes, is known by its name.
    lines |= {field.removesuffix(".name"): line for field, line in lines.items() if field.endswith(".name")}
    fields = outline.described_by or [line.field for line in result.inputs if _is_in_a_section(line.field)][:8]
    for line in (lines[field] for field in fields if field in lines):
        text = understood(line, system)
        if line.typed and isinstance(line.value, str) and not line.words:
            text = min(text, line.typed, key=len)  # a thread is understood at greater length than there is room for
        yield line.title or line.field, text
    for value in (result.values[name] for name in outline.main_values if name in result.values):
        yield value.title, overview.shown(value, system)


def _is_in_a_section(field: str) -> bool:
    return "." in field and "[" not in field


def _text(text: str, *, share: float = 1, points: float = _SMALL_POINTS, bold: bool = False) -> float:
    """The height of a text in this share of the page's width."""
    return measuring.height(text, room=share * _WIDTH - _CELL_PADDING, points=points, bold=bold)


def _height(page: PageOne, result: Result, *, has_logo: bool) -> float:
    """Texts are cut here as the templates cut them."""
    spec, brevity = result.spec, page.brevity
    beside_logo = 1 - has_logo * _LOGO / _WIDTH
    height = _ALWAYS + _text(spec.id[:60], share=beside_logo, points=2.1 * _POINTS, bold=True)
    height += _text(spec.title, share=beside_logo, points=1.2 * _POINTS) if spec.title else 0
    identity = f"Revision {(spec.revision or '')[:30]} Project {(spec.project or '')[:80]} Spec {spec.file[:70]}"
    height += _text(f"{identity} Date {result.audit.date}", share=0.85)
    if brevity.drawing:
        rows = (max(_text(title, share=0.29), _text(text[:60], share=0.3)) + 0.4 for title, text in page.main_data)
        height += max(sum(rows), _DRAWING) if page.sketch else sum(rows) * 0.6
    else:
        height += _text("; ".join(f"{title}: {text}" for title, text in page.main_data)[:400])
    height += _HEADING * (bool(page.blockers) + bool(result.waivers) + bool(page.reliances or result.overrides))
    height += sum(_blocker_height(finding) for finding in page.blockers[: brevity.blockers])
    if rest := page.blockers[brevity.blockers :]:
        height += _text(", ".join(each.check.id for each in rest)[:300] + " (section 3)", share=0.87) + _ROW_PADDING
    for waiver in result.waivers[: brevity.waivers]:
        height += _text(f"{waiver.rule}. {'x ' * 65} {waiver.reason[:110]}") + _ROW_PADDING
    height += 2 * _text("") * (bool(result.waivers[brevity.waivers :]) + bool(result.overrides))
    for family in page.families:
        rows_height = sum(map(_check_height, family.rows)) or _text("") + _ROW_PADDING
        height += rows_height + _text(family.title, share=0.135) - _text("")
    height += _text(". ".join(page.headlines), points=_POINTS, bold=True) + 1.3 if page.headlines else 0
    for reliance in page.reliances:
        text = reliance.text(most=brevity.letters)
        height += max(_text(reliance.heading, share=0.18, bold=True), _text(text, share=0.82)) + 0.6
    return height


def _blocker_height(finding: Finding) -> float:
    check = finding.check
    heading = f"{check.title} {overview.subject(check)[:70]}" + (" and 100 more" if finding.others else "")
    words = f"{finding.message[:230]} Remedy: {check.remedy[:230]}"
    return _text(heading, share=0.87, bold=True) + _text(words, share=0.87) + _ROW_PADDING


def _check_height(row: Standing) -> float:
    title = f"{row.check.title} ({row.check.load[:40]})" if row.check.load else row.check.title
    if not row.demand and row.utilization is None:
        return _text(title, share=0.74) + _ROW_PADDING
    return max(_text(title, share=0.385), _text(row.demand, share=0.115), _text(row.limit, share=0.13)) + _ROW_PADDING
