import threading

import pytest
from math_lines import run, shown

from arkush.evaluation.deadline import TimeUp, time_limit

ENDLESS = "loop(x) :=\n  while 1\n    x <- 1\n0 on error loop(1) ="


def test_an_endless_loop_is_stopped_and_cannot_catch_it():
    with pytest.raises(TimeUp), time_limit(0.05):
        run(ENDLESS)
    assert shown("1 + 1 =") == 2


def test_work_in_another_thread_can_be_cancelled():
    cancel, stopped = threading.Event(), threading.Event()

    def work():
        try:
            with time_limit(600, cancel):
                run(ENDLESS)
        except TimeUp:
            stopped.set()

    threading.Thread(target=work, daemon=True).start()
    cancel.set()
    assert stopped.wait(30)
