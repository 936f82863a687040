"""A sign of life on standard error, for a command that takes long."""

import sys
import threading
import time

# A command is silent for this long.
QUIET_SECONDS = 2.0
_TICK = 0.5


class Waiting:
    def __init__(self) -> None:
        self._done = threading.Event()
        self._thread: threading.Thread | None = None

    def start(self) -> None:
        """Only on a terminal, so that what is piped stays the same."""
        if sys.stderr.isatty():
            self._thread = threading.Thread(target=self._count, daemon=True)
            self._thread.start()

    def stop(self) -> None:
        """Clears its line. Whatever prints must call this first."""
        self._done.set()
        if self._thread:
            self._thread.join()

    def _count(self) -> None:
        # No rich here: importing it in a second thread could meet the main one's imports half way.
        started, shown = time.monotonic(), ""
        while not self._done.wait(_TICK if shown else QUIET_SECONDS):
            shown = f"tolcard… {time.monotonic() - started:.0f} s (Ctrl-C)"
            print(f"\r{shown}", end="", file=sys.stderr, flush=True)
        if shown:
            print("\r" + " " * (len(shown) + 2) + "\r", end="", file=sys.stderr, flush=True)


sign_of_life = Waiting()
