"""A time limit on any Python code, on every platform and in any thread.

One watchdog thread raises TimeUp inside the thread that is late, so running code pays nothing for the limit.
It cannot interrupt a single long call into C: sizes are limited apart.
"""

import ctypes
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from types import FrameType

_TICK = 0.02


class TimeUp(BaseException):
    """Not an Exception, so that neither `on error` nor a library swallows it."""


@dataclass(eq=False, slots=True)
class _Watch:
    thread: int
    clock: Callable[[], float]
    end: float
    cancel: threading.Event | None
    fired: bool = False


_watches: set[_Watch] = set()
_lock = threading.Lock()
_wanted = threading.Event()
_watchdog: threading.Thread | None = None


@contextmanager
def time_limit(
    seconds: float, cancel: threading.Event | None = None, clock: Callable[[], float] = time.monotonic
) -> Iterator[None]:
    """Raise TimeUp in the body after `seconds`, or once `cancel` is set. Loading a library is not counted."""
    global _watchdog
    watch = _Watch(threading.get_ident(), clock, clock() + seconds, cancel)
    with _lock:
        _watches.add(watch)
        if _watchdog is None or not _watchdog.is_alive():
            _watchdog = threading.Thread(target=_keep_watch, name="arkush-deadline", daemon=True)
            _watchdog.start()
        _wanted.set()
    try:
        yield
    finally:
        with _lock:
            _watches.discard(watch)


def _keep_watch() -> None:
    while _wanted.wait():
        before = time.monotonic()
        time.sleep(_TICK)
        _inspect(time.monotonic() - before)


def _inspect(waited: float) -> None:
    with _lock:
        if not _watches:
            _wanted.clear()
        for watch in _watches:
            frame = sys._current_frames().get(watch.thread)
            if _is_importing(frame):
                # An import that is cut short would leave the library broken for the next variant.
                watch.end += waited
            elif _is_due(watch) and frame is not None and not _is_bookkeeping(frame):
                _interrupt(watch)


def _is_due(watch: _Watch) -> bool:
    is_cancelled = watch.cancel is not None and watch.cancel.is_set() and not watch.fired
    return is_cancelled or watch.clock() >= watch.end


def _interrupt(watch: _Watch) -> None:
    # Should something swallow it, it is raised again, but only after time enough to unwind.
    watch.fired, watch.end = True, watch.clock() + 1
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(watch.thread), ctypes.py_object(TimeUp))


def _is_bookkeeping(frame: FrameType) -> bool:
    return frame.f_globals.get("__name__") in (__name__, "contextlib", "threading")


def _is_importing(frame: FrameType | None) -> bool:
    while frame is not None:
        if frame.f_code.co_name == "_find_and_load":
            return True
        frame = frame.f_back
    return False
