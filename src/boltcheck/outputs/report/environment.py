"""The Jinja environment. Users' text is only ever a value in it, escaped, and never a template."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from boltcheck.outputs.overview import LABELS, conditions_met, subject
from boltcheck.outputs.report.formulas import figure, subscripted
from boltcheck.problems import printable, refusal, suggest
from boltcheck.resources import TEMPLATES
from boltcheck.result.wording import capitalized, format_utilization, mid_sentence


def _visible(value: Any) -> Any:
    if isinstance(value, str) and not isinstance(value, Markup) and not value.isprintable():
        return "\n".join(map(printable, value.replace("\t", " ").split("\n")))
    return "" if value is None else value


@lru_cache(maxsize=4)
def environment(overrides: Path | None = None) -> jinja2.Environment:
    """The templates. Those in `overrides` take the place of the shipped ones."""
    shipped = jinja2.FileSystemLoader(TEMPLATES)
    loaders: list[jinja2.BaseLoader] = [shipped, jinja2.PrefixLoader({"default": shipped})]
    if overrides:
        loaders.insert(0, jinja2.FileSystemLoader(overrides, encoding="utf-8-sig"))
    made = (SandboxedEnvironment if overrides else jinja2.Environment)(
        loader=jinja2.ChoiceLoader(loaders), autoescape=True, undefined=jinja2.StrictUndefined,
        trim_blocks=True, lstrip_blocks=True, finalize=_visible,
    )  # fmt: skip
    made.filters |= {
        "utilization": format_utilization,
        "label": LABELS.__getitem__,
        "figure": figure,
        "subscripted": subscripted,
        "subject": subject,
        "conditions_met": conditions_met,
        "mid_sentence": mid_sentence,
        "capitalized": capitalized,
    }
    return made


def is_overridden(folder: Path | None, name: str) -> bool:
    """Whether a company's folder has its own template of this name."""
    return folder is not None and (folder / name).is_file()


def check_overrides(folder: Path) -> None:
    """A misnamed template would otherwise be passed over without a word."""
    if not folder.is_dir():
        raise refusal(str(folder), None, "", "there is no such folder; give the folder that holds your templates")
    known = [
        name
        for name in environment().list_templates()
        if name.endswith((".html", ".css", ".svg")) and not name.startswith("default/")
    ]
    given = [
        name for name in jinja2.FileSystemLoader(folder).list_templates() if name.endswith((".html", ".css", ".svg"))
    ]
    if not given:
        raise refusal(str(folder), None, "", "no template is here; add one such as sections/sign-off.html")
    for name in given:
        if name not in known and not Path(name).name.startswith("_"):
            close = [other for other in known if Path(other).name == Path(name).name] or known
            remedy = f"{suggest(name, close)} Start the name of a part of your own with _"
            raise refusal(str(folder / name), None, "", f"this overrides no template; {remedy}")


def render(name: str, overrides: Path | None = None, **context: Any) -> str:
    """Fill a template. A fault in a company's template is reported as bad input."""
    overrides = overrides and overrides.resolve()
    try:
        return environment(overrides).get_template(name).render(context)
    except Exception as error:
        if overrides is None:
            raise
        place = (getattr(error, "filename", None) or str(overrides), getattr(error, "lineno", None))
        trace = error.__traceback__
        while trace:
            if Path(trace.tb_frame.f_code.co_filename).is_relative_to(overrides):
                place = (trace.tb_frame.f_code.co_filename, trace.tb_lineno)
            trace = trace.tb_next
        cause = f"there is no template {error}" if isinstance(error, jinja2.TemplateNotFound) else str(error)
        raise refusal(*place, "", f"this template cannot be used: {cause}; fix it") from None
