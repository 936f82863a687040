"""A long command shows that it is alive, on a terminal only."""

import io
import sys
import threading

import pytest

from tolcard.cli.waiting import Waiting


@pytest.mark.parametrize("is_a_terminal", [True, False])
def test_the_sign_of_life_is_cleared_before_the_answer(is_a_terminal, monkeypatch):
    stream, written = io.StringIO(), threading.Event()
    stream.isatty, stream.flush = lambda: is_a_terminal, written.set
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr("tolcard.cli.waiting.QUIET_SECONDS", 0)
    sign = Waiting()
    sign.start()
    assert not is_a_terminal or written.wait(60)
    sign.stop()
    shown = stream.getvalue()
    assert ("tolcard…" in shown and shown.endswith(" \r")) if is_a_terminal else shown == ""
