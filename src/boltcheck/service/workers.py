"""A fixed number of worker processes. One that runs past the time limit is killed and replaced."""

import multiprocessing
import queue
from multiprocessing.connection import Connection

from boltcheck.api import Policy
from boltcheck.gate.pool import follow_parent
from boltcheck.service.work import Reply, Task, error_reply, perform

_START_SECONDS = 120


def _serve(connection: Connection, policy: Policy) -> None:
    policy.library.books()
    follow_parent()
    try:
        connection.send("ready")
        while True:
            connection.send(perform(connection.recv(), policy))
    except (EOFError, OSError):
        return


class _Worker:
    def __init__(self, policy: Policy) -> None:
        context = multiprocessing.get_context("spawn")  # the server has threads, so forking is not safe
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, policy), daemon=True)
        self.process.start()
        theirs.close()
        self.is_ready = False

    def run(self, task: Task, seconds: float) -> Reply:
        if not self.is_ready:  # starting up does not count against the request
            self._receive(_START_SECONDS)
            self.is_ready = True
        self.connection.send(task)
        return self._receive(seconds)

    def _receive(self, seconds: float) -> Reply:
        if not self.connection.poll(seconds):
            raise TimeoutError
        reply: Reply = self.connection.recv()
        return reply

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


class Workers:
    def __init__(self, policy: Policy, count: int, seconds: float) -> None:
        self.policy = policy
        self.seconds = seconds
        self.idle: queue.SimpleQueue[_Worker] = queue.SimpleQueue()
        for _ in range(count):
            self.idle.put(_Worker(policy))

    def run(self, task: Task) -> Reply:
        """Blocks until a worker is free and has answered."""
        worker = self.idle.get()
        try:
            if not worker.process.is_alive():
                worker = self._replace(worker)
            return worker.run(task, self.seconds)
        except (EOFError, OSError) as error:
            worker = self._replace(worker)
            if isinstance(error, TimeoutError):
                return error_reply(
                    504, f"The check took more than {self.seconds:g} s and was stopped. Nothing was decided."
                )
            return error_reply(500, "The worker stopped during the check. Nothing was decided.")
        finally:
            self.idle.put(worker)

    def _replace(self, worker: _Worker) -> _Worker:
        worker.stop()
        return _Worker(self.policy)

    def stop(self) -> None:
        while not self.idle.empty():
            self.idle.get().stop()
