"""The rule packs in force, compiled for each kind of spec when it is first asked for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import Any

from boltcheck.engine.compiler import compile_rulebook
from boltcheck.engine.definitions import BuiltIn
from boltcheck.engine.name_clashes import first_release, with_notes, with_rule_ids_apart
from boltcheck.engine.pack_format import ALL_KINDS, KindEntry
from boltcheck.engine.packs import PackSource, RuleFile, parse_pack, parse_shipped, read_pack, shipped_file_is_for
from boltcheck.engine.rulebook import Rulebook
from boltcheck.engine.types import object_of
from boltcheck.inputs.catalogues import ENTRY_MODELS, SHIPPED_ONLY, Catalogues
from boltcheck.inputs.field_types import field_type
from boltcheck.inputs.spec_model import SpecModel
from boltcheck.problems import InputError, Problem, Problems, quoted, refusal, suggest
from boltcheck.readers.at_hand import SpecAtHand
from boltcheck.readers.documents import SUFFIXES
from boltcheck.readers.fields import name_key
from boltcheck.readers.model import validate
from boltcheck.resources import RULES

_KIND_FILE = "kind.yaml"  # where a shipped pack declares a kind, so that the kinds are known without reading the rest
_SPEC_FOLDERS = ("starters/", "examples/")


@cache
def shipped_packs() -> tuple[PackSource, ...]:
    """The packs in `rules/`, the common one first."""
    folders = sorted((path for path in RULES.iterdir() if path.is_dir()), key=lambda p: (p.name != "common", p.name))
    return tuple(read_pack(folder, shipped=True) for folder in folders)


_parse_shipped = cache(parse_shipped)


class Library:
    """The shipped packs and a company's. `with_cases` keeps the shipped test cases, which a check does not need."""

    def __init__(self, company: Sequence[PackSource] = (), *, with_cases: bool = False) -> None:
        """Raises InputError for a broken company pack."""
        self.packs = (*shipped_packs(), *company)
        self.with_cases = with_cases
        self.company_files: list[RuleFile] = []
        self._books: dict[str, Rulebook] = {}
        self._models: dict[str, SpecModel] = {}
        self._catalogues: dict[str, Catalogues] = {}
        problems = Problems()
        for at, pack in enumerate(company):
            with problems.gathering():
                if pack.name in (other.name for other in company[:at]):
                    raise refusal(pack.folder, None, "", "another pack's folder has this name; rename one")
                self.company_files += parse_pack(pack)
        self.kinds: dict[str, tuple[KindEntry, RuleFile]] = {}
        for file in (*self._shipped_files(name=_KIND_FILE), *self.company_files):
            problems += self._add_kinds(file)
        problems.raise_any()
        self._check_company_files()

    def _shipped_files(self, *, kind: str = "", name: str = "", holding: bytes = b"") -> Iterator[RuleFile]:
        for pack in shipped_packs():
            for file, data in pack.files:
                is_rule_file = file.endswith(SUFFIXES) and not file.startswith(_SPEC_FOLDERS)
                is_wanted = name in ("", file) and holding in data
                if is_rule_file and is_wanted and (not kind or shipped_file_is_for(data, kind)):
                    yield _parse_shipped(pack, file, data, with_cases=self.with_cases)

    def _add_kinds(self, file: RuleFile) -> Iterator[Problem]:
        for kind, entry in file.content.kinds.items():
            holder = self.kinds.get(kind, (None, None))[1]
            if not kind.isidentifier() or kind != kind.lower() or name_key(kind) in _NO_KINDS:
                yield file.document.problem(("kinds", kind), "this cannot be a kind; write it like acme_pin")
            elif holder and (kind in first_release() or not holder.pack.shipped):
                yield file.document.problem(("kinds", kind), "this kind is declared already; choose another name")
            else:
                self.kinds[kind] = (entry, file)
                yield from _missing_starters(kind, entry, file)

    def _check_company_files(self) -> None:
        problems = Problems()
        for file in self.company_files:
            for kind in self.kinds if ALL_KINDS in file.kinds else (*file.kinds, *file.content.kinds):
                with problems.gathering():
                    if kind not in self.kinds:
                        message = f"{quoted(kind)} is not a kind; {suggest(kind, self.kinds)}"
                        raise file.document.refusal(("applies_to",), message)
                    self.book(kind)
        problems.raise_any()
        for file in self.company_files:
            problems += self._unused_parameters(file)
        problems.raise_any()

    def _unused_parameters(self, file: RuleFile) -> Iterator[Problem]:
        """A misspelt override would otherwise leave the shipped limit in force without a word."""
        books = [self.book(kind) for kind in self.kinds if file.is_for(kind)]
        for name in file.content.parameters:
            if all(book.own_names.get(name, name) in book.unused_parameters for book in books):
                shipped = [name for other in self._shipped_files() for name in other.content.parameters]
                advice = "name its kind of spec in `applies_to`" if name in shipped else suggest(name, shipped)
                message = f"this overrides nothing and no rule uses it; {advice}"
                yield file.document.problem(("parameters", name), message)

    def files(self, kind: str) -> list[RuleFile]:
        """The files for one kind. A company's kind that a later release has too keeps clear of the shipped one."""
        holder = self.kinds[kind][1]
        shipped = list(self._shipped_files(kind=kind))
        own = [file for file in shipped if holder.pack.shipped or ALL_KINDS in file.kinds]
        company = self.company_files
        if len(own) < len(shipped):
            note = f"The pack {holder.pack.name} and boltcheck both have the kind {kind}. This check is the pack's."
            company = [with_notes(file, [note]) if file is holder else file for file in company]
        return with_rule_ids_apart([*own, *company])

    def _further_catalogues(self, kind: str, files: Sequence[RuleFile]) -> Iterator[RuleFile]:
        """A company's input may be a thread, a grade or a material in any kind of spec, so it gets every catalogue."""
        if not any(file.content.inputs and file.is_for(kind) for file in self.company_files):
            return
        present = {file.document.name for file in files}
        for file in self._shipped_files(holding=b"\ncatalogues:"):
            if file.document.name not in present:
                yield replace(file, kinds=())

    def catalogues(self, kind: str) -> Catalogues:
        """The entries of each catalogue that a kind of spec can use."""
        self.book(kind)
        return self._catalogues[kind]

    def book(self, kind: str) -> Rulebook:
        """The rulebook of a kind. Raises InputError for a broken pack."""
        if kind not in self._books:
            files = self.files(kind)
            catalogues, files = _catalogues_of([*self._further_catalogues(kind, files), *files])
            self._catalogues[kind] = catalogues
            self._books[kind] = compile_rulebook(
                kind,
                self.kinds[kind][0],
                files,
                built_in=_built_in(catalogues),
                field_types=partial(field_type, catalogues=catalogues),
                is_trusted=not self.with_cases and not self.company_files,
            )
        return self._books[kind]

    def spec_model(self, kind: str) -> SpecModel:
        """What validates a spec of this kind."""
        if kind not in self._models:
            self._models[kind] = SpecModel(self.book(kind))
        return self._models[kind]

    def books(self) -> list[Rulebook]:
        """The rulebook of each kind."""
        return [self.book(kind) for kind in self.kinds]

    def rule_ids(self) -> list[str]:
        """The id of every rule, of any kind."""
        files = with_rule_ids_apart([*self._shipped_files(), *self.company_files])
        return list(dict.fromkeys(rule.id for file in files for rule in file.content.rules))


# The `kind` of the other files that boltcheck reads and writes.
_NO_KINDS = (ALL_KINDS, "rules", "waivers", "sncurve", "result", "results", "error", "fit")


def _missing_starters(kind: str, entry: KindEntry, file: RuleFile) -> Iterator[Problem]:
    is_file = entry.starter and "\n" not in entry.starter
    for name in [*([entry.starter] if is_file else []), *(starter.file for starter in entry.starters.values())]:
        try:
            file.text_beside(name or "")
        except InputError as error:
            yield from error.problems
        except ValueError as error:
            yield file.document.problem(("kinds", kind), str(error))


def _built_in(catalogues: Catalogues) -> Iterator[BuiltIn]:
    yield BuiltIn(name="spec", type=object_of(SpecAtHand), title="The spec at hand, with its files")
    for name, entries in catalogues.items():
        type = object_of(Mapping[str, ENTRY_MODELS[name]])  # type: ignore[valid-type]
        yield BuiltIn(name=f"catalogues.{name}", type=type, title=f"The catalogue {name}", value=entries)


def _catalogues_of(files: Sequence[RuleFile]) -> tuple[Catalogues, list[RuleFile]]:
    """The catalogues; and the files, with a note where a company's entry has a name that a later release took."""
    catalogues: dict[str, dict[str, Any]] = {name: {} for name in ENTRY_MODELS}
    holders: dict[str, tuple[str, RuleFile]] = {}
    problems, noted = Problems(), []
    for file in files:
        notes = []
        open_to_it = [name for name in ENTRY_MODELS if file.pack.shipped or name not in SHIPPED_ONLY]
        for catalogue, entries in file.content.catalogues.items():
            for name, entry in entries.items():
                at, key = ("catalogues", catalogue, name), f"{catalogue}:{name_key(name)}"
                with problems.gathering():
                    if catalogue not in open_to_it:
                        raise file.document.refusal(at[:2], f"no such catalogue; {suggest(catalogue, open_to_it)}")
                    if key in holders:
                        if key in first_release() or not holders[key][1].pack.shipped:
                            message = "this name is taken, and entries cannot be replaced; choose another"
                            raise file.document.refusal(at, message)
                        del catalogues[catalogue][holders[key][0]]
                        notes.append(f"The pack {file.pack.name} and boltcheck both list {name}. The pack's is used.")
                    catalogues[catalogue][name] = validate(ENTRY_MODELS[catalogue], file.document, at, entry)
                    holders[key] = (name, file)
        noted.append(with_notes(file, notes) if notes else file)
    problems.raise_any()
    return catalogues, noted


_kept_library = lru_cache(maxsize=8)(Library)


def library_of(company: tuple[PackSource, ...] = ()) -> Library:
    """The library with these company packs, kept for later checks."""
    return _kept_library(company)
