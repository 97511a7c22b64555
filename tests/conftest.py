import gc
import os
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml
from hypothesis import HealthCheck, settings

from boltcheck.cli import main
from boltcheck.outputs.report import pdf

# As the command does. The workers use the cores, and collecting at the usual pace costs a fifth of the time.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(1_000_000, 20, 100)

# Identical pages are drawn once. The tests that two drawings agree run the command in processes of its own.
pdf.draw_pdf = cache(pdf.draw_pdf)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=30, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()  # no collection need go through the libraries again


def pytest_sessionfinish():
    gc.freeze()  # or pytest would take seconds to free what the end of the process frees anyway


class Run(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    """Each test works in an empty folder, with the installed command on its path."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    for name in ("SOURCE_DATE_EPOCH", "BOLTCHECK_TOKEN", "BOLTCHECK_DEBUG", "BOLTCHECK_KEY_PASSWORD"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return Run(code, *capsys.readouterr())

    return run


@pytest.fixture
def write():
    """Writes text, bytes, or a mapping as YAML."""

    def write_file(name, content):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, dict):
            content = yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file
