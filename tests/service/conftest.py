import os
import re
import subprocess
import sys
from contextlib import contextmanager

import pytest


@contextmanager
def _server(folder, *options, token=""):
    """The real command on a free loopback port, with `folder` as its working and its temporary folder."""
    command = [sys.executable, "-m", "boltcheck", "serve", "--port", "0", *map(str, options)]
    environment = os.environ | {"TMPDIR": str(folder), "BOLTCHECK_TOKEN": token}
    with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()


@pytest.fixture
def start_server(tmp_path):
    return lambda *options, **more: _server(tmp_path, *options, **more)


@pytest.fixture(scope="session")
def server_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def server(server_folder):
    with _server(server_folder, "--jobs", 2, "--max-upload", 2) as address:
        yield address
