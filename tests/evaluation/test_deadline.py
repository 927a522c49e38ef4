import importlib
import threading
import time

import pytest
from math_lines import run, shown

from arkush.evaluation import deadline
from arkush.evaluation.deadline import TimeUp, time_limit

ENDLESS = "loop(x) :=\n  while 1\n    x <- 1\n0 on error loop(1) ="


def test_an_endless_loop_is_stopped_and_cannot_catch_it():
    with pytest.raises(TimeUp), time_limit(0.05):
        run(ENDLESS)
    assert shown("1 + 1 =") == 2


def test_many_arrays_cannot_fill_the_memory(monkeypatch):
    monkeypatch.setattr(deadline, "MAX_MEMORY", 20 * 2**20)
    hoard = "hoard(v) :=\n  for k in 0..10^5\n    T[k] <- v*k\n  1\n0 on error hoard([1..1000]) ="
    with time_limit(60):
        _, [problem] = run(hoard)
    assert "memory" in problem.message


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


def test_a_slow_import_is_never_cut_short(tmp_path, monkeypatch):
    (tmp_path / "slow_library.py").write_text(
        "import time\nfor _ in range(30):\n    time.sleep(0.01)\nready = 1"
    )
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(TimeUp), time_limit(0.1):
        library = importlib.import_module("slow_library")
        run(ENDLESS)
    assert library.ready


def test_a_limit_ends_with_its_body():
    with time_limit(0.05):
        total = 0
    for _ in range(20):
        time.sleep(0.01)
        total += 1
    assert total == 20
