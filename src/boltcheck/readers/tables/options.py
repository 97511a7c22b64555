"""What a spec, or a command's flags, may say about how a table is to be read."""

import shlex
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, model_validator

from boltcheck.problems import quoted
from boltcheck.readers.documents import normal_key
from boltcheck.readers.fields import Flag, OneOrMore, Prose, Scalar, Text, Whole, choice
from boltcheck.readers.model import SHORT_FORM, Model, conflict, no_items, no_keys

SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
DECIMAL_MARKS = {"point": ".", "comma": ","}
MATRIX_AXES = ("range", "amplitude", "mean", "from", "to")
NO_HEADER = 0
_MATRIX_PAIRS = ({"range", "mean"}, {"amplitude", "mean"}, {"from", "to"})
_FLAG_NAMES = {"columns": "column", "units": "unit"}


def _header_line(text: str) -> int:
    if not text.isascii() or not text.isdecimal() or len(text) > 9:
        raise ValueError(f"{quoted(text)} is not a line number; count from 1, or give 0 for no header")
    return int(text)


class Matrix(Model):
    """How to read a table of counts that has one quantity down its side and another across its top."""

    rows: Annotated[str, choice(*MATRIX_AXES)] = Field(description="What the first column holds")
    columns: Annotated[str, choice(*MATRIX_AXES)] = Field(description="What the first row holds")

    @model_validator(mode="after")
    def _axes_fit(self) -> Self:
        if {self.rows, self.columns} not in _MATRIX_PAIRS:
            raise conflict("", "a matrix has range and mean, amplitude and mean, or from and to; give such a pair")
        return self


class TableSource(Model):
    """Where a table is, and how to read it."""

    model_config = SHORT_FORM

    # Whether a message should name a command's flags instead of a spec's fields.
    speaks_flags: ClassVar[bool] = False

    file: Prose | None = Field(None, description="Text, a workbook or npy, relative to the spec")
    rows: list[Any] | None = Field(None, description="The table inline: a list of mappings, or of lists")
    values: dict[str, list[Any]] | None = Field(None, description="The table inline, column by column")
    sheet: Text | None = Field(None, description="The workbook's sheet, by name or number")
    columns: dict[str, Text] = Field(default_factory=no_keys, description="Each quantity's header, or number from 1")
    units: dict[str, Text] = Field(default_factory=no_keys, description="Units that the file does not state")
    ignore: Annotated[list[Text], OneOrMore] = Field(default_factory=no_items, description="Columns not to use")
    ignore_others: Flag = Field(False, description="The columns that are not used hold no load on this joint")
    where: dict[str, Text] = Field(default_factory=no_keys, description="Only the rows with this text in this column")
    matrix: Matrix | None = Field(None, description="The table is a rainflow or Markov matrix")
    from_to: Annotated[str, choice("edges", "turning_points")] | None = Field(
        None, description="What a histogram's from and to are, if the table leaves it open"
    )
    header_row: Annotated[int, Scalar(_header_line, type="integer", minimum=0)] | None = Field(
        None, description="The line that names the columns; 0 if there is none"
    )
    first_row: Whole | None = Field(None, description="The first line of data")
    last_row: Whole | None = Field(None, description="The last line of data")
    separator: Annotated[str, choice(*SEPARATORS)] | None = Field(None, description="What parts the cells")
    decimal: Annotated[str, choice(*DECIMAL_MARKS)] | None = Field(None, description="The decimal mark")

    def sources(self) -> dict[str, Any]:
        """The fields that can each give the table, of which exactly one must."""
        return {"file": self.file, "rows": self.rows, "values": self.values}

    def hint(self, option: str, value: object = None) -> str:
        """An option as the user would write it, for a message."""
        flag = "--" + _FLAG_NAMES.get(option, option).replace("_", "-")
        if value is None:
            return flag if self.speaks_flags else f"`{option}`"
        if isinstance(value, Mapping):
            if self.speaks_flags:
                return " ".join(f"{flag} {shell_word(f'{key}={item}')}" for key, item in value.items())
            entries = ", ".join(f"{yaml_word(key)}: {yaml_word(item)}" for key, item in value.items())
            return f"`{option}: {{{entries}}}`"
        if self.speaks_flags:
            return flag if value is True else f"{flag} {shell_word(str(value))}"
        text = f"[{yaml_word(value)}]" if option == "ignore" else yaml_word(value)
        return f"`{option}: {text}`"

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, data: Any) -> Any:
        if isinstance(data, str) and data:
            return {"file": data}
        if not isinstance(data, dict):
            return data
        return {
            key: {normal_key(name): item for name, item in value.items()}
            if normal_key(key) in ("columns", "units") and isinstance(value, dict)
            else value
            for key, value in data.items()
        }

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if sum(source is not None for source in self.sources().values()) != 1:
            raise conflict("", f"give exactly one of {', '.join(self.sources())}")
        if self.header_row and self.first_row and self.first_row <= self.header_row:
            raise conflict("first_row", "is not below the header; check both line numbers")
        if self.last_row and self.last_row < (self.first_row or (self.header_row or 0) + 1):
            raise conflict("last_row", "is above the first line of data; check the line numbers")
        if self.matrix and (self.columns or self.where):
            raise conflict("matrix", "a matrix has no named columns; remove `columns` and `where`")
        return self


class FlagSource(TableSource):
    """The same options, given to a command."""

    speaks_flags: ClassVar[bool] = True


def yaml_word(value: object) -> str:
    """A value as it can stand inside YAML's braces."""
    if isinstance(value, bool):
        return str(value).lower()
    text = str(value)
    is_plain = text[:1].isalnum() and all(sign.isalnum() or sign in " _-./()·²^" for sign in text)
    return text if is_plain and text.lower() != "null" else "'" + text.replace("'", "''") + "'"


def shell_word(text: str) -> str:
    """A text as one argument of a command."""
    is_plain = all(sign.isalnum() or sign in "=_-./" for sign in text)
    if is_plain:
        return text
    # Double quotes work in every shell, but these signs stay active inside them.
    return shlex.quote(text) if any(sign in text for sign in '"$`!') or text.endswith("\\") else f'"{text}"'
