"""The worker processes of the gate and the service. Each has its own pipe, so a death costs only the task in hand."""

import atexit
import gc
import math
import multiprocessing
import os
import queue
import signal
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection
from typing import Any, TypeVar

R = TypeVar("R")

CAN_FORK = sys.platform == "linux"
_START_SECONDS = 120
_LOOK_SECONDS = 1.0  # between looks at whether a silent worker is still alive
_LARGE_BLOCK = 24_000_000  # bytes
_STARTS = 3  # tries to get a worker going, before a task is given up


class WorkerLost(Exception):
    """The worker process ended before it answered."""


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, die at once when told to, and do not outlive the parent."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in signal.valid_signals():
        if signal.getsignal(number) is signal.default_int_handler:  # a fork inherits the command's handlers
            signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=wait, daemon=True).start()


def _keep_freed_memory() -> None:
    """Once glibc has seen a block this large freed, it keeps smaller ones for the next batch of results.

    It would otherwise give them back to the system each time, and ask for them again page by page.
    """
    bytes(_LARGE_BLOCK)


def _work(connection: Connection, prepare: Callable[[], object] | None) -> None:
    _follow_parent()
    if prepare:
        prepare()
    gc.freeze()
    gc.set_threshold(200_000)
    with suppress(EOFError, OSError):
        connection.send("ready")
        while True:
            _answer(connection, connection.recv())


def _answer(connection: Connection, task: Callable[[], Any]) -> None:
    try:
        answer = task()
    except Exception as error:
        answer = error
    connection.send(answer)


class _Worker:
    def __init__(self, prepare: Callable[[], object] | None, *, fork: bool) -> None:
        context: Any = multiprocessing.get_context("fork" if fork else "spawn")
        self.connection, theirs = context.Pipe()
        # It is no daemon, since a daemon may not start processes of its own.
        self.process = context.Process(target=_work, args=(theirs, prepare))
        self.process.start()
        theirs.close()
        self.is_ready = False

    def send(self, task: Callable[[], Any]) -> None:
        if not self.is_ready:  # starting up does not count against a task's time
            self.receive(_START_SECONDS)
            self.is_ready = True
        self.connection.send(task)

    def receive(self, seconds: float) -> Any:
        deadline = time.monotonic() + seconds
        while not self.connection.poll(max(0, min(_LOOK_SECONDS, deadline - time.monotonic()))):
            if not self.process.is_alive():  # a process that it started may hold the pipe open
                raise EOFError
            if time.monotonic() >= deadline:
                raise TimeoutError
        return self.connection.recv()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


class Processes(Executor):
    """A fixed number of worker processes. One that dies, or passes the time limit for a task, is replaced.

    A forked worker has the compiled rule packs already, but `fork` is safe only while no other thread runs.
    Each worker calls `prepare` before it takes work.
    """

    def __init__(
        self, workers: int, *, fork: bool = True, prepare: Callable[[], object] | None = None,
        time_limit: float = math.inf,
    ) -> None:  # fmt: skip
        _keep_freed_memory()
        self.workers = workers
        self._prepare = prepare
        self._time_limit = time_limit
        self._threads = ThreadPoolExecutor(workers)
        self._changing = threading.Lock()
        self._is_shut = False
        self._all: list[_Worker] = []
        self._idle: queue.SimpleQueue[int] = queue.SimpleQueue()
        try:
            for place in range(workers):
                self._all.append(_Worker(prepare, fork=fork and CAN_FORK))
                self._idle.put(place)
        except BaseException:
            self.shutdown()
            raise
        atexit.register(self.shutdown)  # or else Python would wait for the workers for ever

    def submit(self, function: Callable[..., R], /, *args: Any, **kwargs: Any) -> Future[R]:
        """Run one call. Its future raises WorkerLost or TimeoutError if the worker gave no answer."""
        return self._threads.submit(self._run, partial(function, *args, **kwargs))

    def _run(self, task: Callable[[], R]) -> R:
        place = self._idle.get()
        try:
            worker = self._hand_over(place, task)
            try:
                answer: R | Exception = worker.receive(self._time_limit)
            except (EOFError, OSError) as error:
                self._replace(place)
                ending = f"its worker process was killed or crashed, with the code {worker.process.exitcode}"
                answer = error if isinstance(error, TimeoutError) else WorkerLost(ending)
        finally:
            self._idle.put(place)
        if isinstance(answer, Exception):
            raise answer
        return answer

    def _hand_over(self, place: int, task: Callable[[], Any]) -> _Worker:
        """A worker that died while it had no work is no fault of this task, so it goes to that worker's successor."""
        for _ in range(_STARTS):
            worker = self._all[place]
            with suppress(EOFError, OSError):
                if worker.process.is_alive():
                    worker.send(task)
                    return worker
            self._replace(place)
        raise WorkerLost("no worker process could be started")

    def _replace(self, place: int) -> None:
        with self._changing:
            if self._is_shut:
                raise WorkerLost("the workers were stopped")
            self._all[place].stop()
            self._all[place] = _Worker(self._prepare, fork=False)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = True) -> None:
        """Stop every worker at once. Work that is not finished is given up."""
        atexit.unregister(self.shutdown)
        with self._changing:
            self._is_shut = True
            for worker in self._all:
                worker.process.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._all:
            worker.stop()
