"""A limit on the time and the memory of any Python code, on every platform and in any thread.

One watchdog thread raises an exception inside the thread that is late, so running code pays nothing for the
limit. It cannot interrupt a single long call into C: sizes are limited apart. It never reads another thread's
frames, which can crash CPython while that thread runs.
"""

import ctypes
import sys
import threading
import time
import weakref
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from queue import SimpleQueue
from types import ModuleType

MAX_MEMORY = 2 * 2**30
"""The bytes by which the process may grow. Arrays that are each within their limit can fill a machine."""
_TICK = 0.02
_QUICK_SECONDS = 0.5
"""Work that is done sooner cannot take much memory, so it is not measured."""


class TimeUp(BaseException):
    """Not an Exception, so that neither `on error` nor a library swallows it."""


@dataclass(eq=False, slots=True)
class _Watch:
    body: "weakref.ref[threading.Lock]"
    """Held while the body runs, and gone after it."""
    clock: Callable[[], float]
    end: float
    cancel: threading.Event | None
    thread: int = field(default_factory=threading.get_ident)
    started: float = field(default_factory=time.monotonic)
    modules_before: int = field(default_factory=lambda: len(sys.modules))
    first_memory: int = 0

    def enforce(self, waited: float, memory: int) -> None:
        self.first_memory = self.first_memory or memory
        if self._is_importing():
            # An import that is cut short would leave the library broken for the next variant.
            self.end += waited
        elif self.clock() >= self.end or (self.cancel is not None and self.cancel.is_set()):
            # Should something swallow it, it is raised again, but only after time enough to unwind.
            if self._interrupt(TimeUp):
                self.end, self.cancel = self.clock() + 1, None
        elif memory - self.first_memory > MAX_MEMORY and self._interrupt(MemoryError):
            self.first_memory = memory

    def _is_importing(self) -> bool:
        if len(sys.modules) <= self.modules_before:
            return False
        newest = list(sys.modules.values())[self.modules_before :]
        # Through `vars`, since a lazy module runs code, and may raise, when asked for an attribute.
        specs = [vars(module).get("__spec__") for module in newest if type(module) is ModuleType]
        return any(getattr(spec, "_initializing", False) for spec in specs)

    def _interrupt(self, exception: type[BaseException]) -> bool:
        thread, raised, lock = ctypes.c_ulong(self.thread), ctypes.py_object(exception), self.body()
        return bool(lock and lock.locked() and ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, raised))


_arrivals: SimpleQueue[_Watch] = SimpleQueue()
_starting = threading.Lock()
_watchdog: threading.Thread | None = None


def time_limit(
    seconds: float, cancel: threading.Event | None = None, clock: Callable[[], float] = time.monotonic
) -> AbstractContextManager[object]:
    """Raise TimeUp in the body after `seconds`, or once `cancel` is set. Loading a library is not counted."""
    global _watchdog
    with _starting:
        if _watchdog is None or not _watchdog.is_alive():
            _watchdog = threading.Thread(target=_keep_watch, name="arkush-deadline", daemon=True)
            _watchdog.start()
    # `with` releases a lock in C, so no exception can fall between the body's end and the watch's.
    body = threading.Lock()
    _arrivals.put(_Watch(weakref.ref(body), clock, clock() + seconds, cancel))
    return body


def _keep_watch() -> None:
    watches: list[_Watch] = []
    while True:
        watches = watches or [_arrivals.get()]
        before = time.monotonic()
        time.sleep(_TICK)
        while not _arrivals.empty():
            watches.append(_arrivals.get())
        watches = [watch for watch in watches if watch.body() is not None]
        is_long = any(before - watch.started > _QUICK_SECONDS for watch in watches)
        memory = _memory_in_use() if is_long else 0
        waited = time.monotonic() - before
        for watch in watches:
            watch.enforce(waited, memory)


def _memory_in_use() -> int:
    """0 where the system does not tell: the time limit must outlive any fault here."""
    try:
        import psutil

        return int(psutil.Process().memory_info().rss)
    except Exception:
        return 0
