"""The state of one variant's evaluation: its scope, its problems and the time that it has left."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Protocol, TypeVar

from arkush.evaluation.context import running
from arkush.evaluation.deadline import TimeUp, time_limit
from arkush.evaluation.errors import LimitError, MathError
from arkush.evaluation.scope import Scope
from arkush.evaluation.statements import Outcome, evaluate, execute
from arkush.evaluation.values import Value
from arkush.language.diagnostics import ArkushError, Diagnostic, Span
from arkush.language.nodes import Statement
from arkush.worksheet.fields import Loop
from arkush.worksheet.shapes import as_items, as_number
from arkush.worksheet.snippets import Snippet

T = TypeVar("T")
MAX_REPEATS = 10_000
_GRACE_SECONDS = 2.0


class Memory(Protocol):
    """May know a result from an earlier run. The work depends only on its formulas and the scope."""

    def execute(self, session: Session, statement: Statement, work: Callable[[], Outcome]) -> Outcome: ...

    def recall(self, session: Session, part: object, work: Callable[[], T]) -> T: ...


class Budget:
    """The variant's time. Once it is out, the remaining cells share a short grace, so quick ones run."""

    def __init__(self, seconds: float, cancel: threading.Event | None = None) -> None:
        self.seconds = self.left = seconds
        self.grace = min(seconds, _GRACE_SECONDS)
        self.cancel = cancel
        self.has_run_out = False

    def spend(self, work: Callable[[], T], span: Span) -> T:
        if self.cancel and self.cancel.is_set():
            raise TimeUp
        if self.left <= 0:
            raise ArkushError(f"not evaluated, since the time limit of {self.seconds:g} s has passed", span)
        started, modules = time.monotonic(), len(sys.modules)
        try:
            with time_limit(self.left, self.cancel):
                return work()
        except TimeUp:
            if time.monotonic() - started < self.left or (self.cancel and self.cancel.is_set()):
                raise  # It comes from the caller, not from this limit.
            self.left, self.grace, started = self.grace, 0.0, time.monotonic()
            self.has_run_out = True
            hint = "look for an endless loop, or raise --timeout"
            raise ArkushError(f"the time limit of {self.seconds:g} s has passed", span, hint) from None
        finally:
            # Loading a library is not the worksheet's work. A sliver is left for the limit to report itself.
            if len(sys.modules) == modules and self.left > 0:
                self.left = max(self.left - (time.monotonic() - started), 1e-3)


class Session:
    def __init__(self, scope: Scope, budget: Budget, memory: Memory | None = None) -> None:
        self.scope = scope
        self.budget = budget
        self.memory = memory
        self.below: dict[str, Span] = {}
        """The names whose first definition is still to come."""
        self.problems: list[Diagnostic] = []
        self.key_failed = False
        self._repeats = 0

    def guarded(self, work: Callable[[], T], span: Span) -> T:
        """Do some work within the time left. Any fault is raised as an ArkushError, by default at `span`."""
        try:
            with running(self.scope):  # so that a plot's random numbers depend on its place alone
                return self.budget.spend(work, span)
        except MathError as error:
            raise ArkushError(error.message, span, error.hint) from None

    def execute(self, statement: Statement) -> Outcome:
        """The outcome in the current scope, which stays as it is."""
        work = partial(self.guarded, lambda: execute(statement, self.scope, self.below), statement.span)
        return self.memory.execute(self, statement, work) if self.memory else work()

    def remembered(self, part: object, work: Callable[[], T]) -> T:
        """The result of work that defines nothing. `part` holds its formulas and all else that shapes it."""
        return self.memory.recall(self, part, work) if self.memory else work()

    def value(self, snippet: Snippet) -> Value:
        expression = snippet.expression
        work = partial(self.guarded, lambda: evaluate(expression, self.scope, self.below), snippet.span)
        return self.remembered(expression, work)

    def read(self, snippet: Snippet, convert: Callable[[Value], T]) -> T:
        """A formula's value in the shape that `convert` demands."""
        value = self.value(snippet)
        return self.guarded(lambda: convert(value), snippet.span)

    def holds(self, condition: Snippet | None) -> bool:
        return condition is None or self.read(condition, as_number) != 0

    def repetitions(self, loop: Loop | None) -> Iterator[None]:
        """Bind the variable to each value in turn, and then to what it was. With no loop, one pass."""
        if loop is None:
            yield
            return
        name = loop.variable
        values, before = self.read(loop.values, self._counted), self.scope.get(name)
        for value in values:
            self.scope = self.scope.with_values({name: value})
            yield
        self.scope = self.scope.with_bindings({name: before}) if before else self.scope.without([name])

    def _counted(self, value: Value) -> list[Value]:
        values = as_items(value)
        if self._repeats + len(values) > MAX_REPEATS:
            raise LimitError(f"cells would be repeated past the limit of {MAX_REPEATS:,} times")
        self._repeats += len(values)
        return values

    def report(self, problem: Diagnostic) -> Diagnostic:
        self.problems.append(problem)
        return problem
