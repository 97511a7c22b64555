"""Work for a worker process, which must be able to import it."""

import os


def send_signals(numbers):
    """Send each signal to this process. The signal 0 does nothing."""
    return [os.kill(os.getpid(), number) for number in numbers]
