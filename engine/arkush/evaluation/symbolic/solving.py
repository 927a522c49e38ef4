"""Equations and inequalities. Every root is put back into what the user wrote before it is returned."""

from __future__ import annotations

from collections.abc import Collection
from itertools import groupby, pairwise, product
from typing import Any

import sympy
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from arkush.evaluation.errors import MathError
from arkush.evaluation.matrix import Matrix
from arkush.evaluation.symbolic import algebra
from arkush.evaluation.symbolic.candidates import (
    BRANCHING,
    NUMERIC_HINT,
    Continuum,
    Solution,
    candidates,
    cases,
)
from arkush.evaluation.symbolic.real_functions import RealRoot
from arkush.evaluation.symbolic.verifying import divisors_in, holds, in_order, numeric, place_of

_SAMPLE_SCALES = tuple(sympy.Rational(*ratio) for ratio in ((7, 5), (2, 11), (29, 3)))
_REAL_ONLY = (RealRoot, sympy.floor, sympy.ceiling, *BRANCHING)


def solve(value: Any, unknowns: list[Any], real_symbols: Collection[Any]) -> Any:
    """A lone root, a column of roots, a row for each solution of a system, or a condition on the unknown."""
    tests = conditions_in(value)
    absent = [unknown.name for unknown in unknowns if not any(test.has(unknown) for test in tests)]
    if len(absent) == len(unknowns):
        hint = f"a name defined above takes the value that `{absent[0]}` had there; define a function instead"
        raise MathError(f"`{absent[0]}` does not occur in what is to be solved", hint)
    try:
        rows = solutions(tests, unknowns, real_symbols)
    except Continuum:
        if len(unknowns) > 1:
            raise
        return _region(sympy.And(*tests), unknowns[0])
    return rows[0][0] if len(rows) == len(unknowns) == 1 else Matrix.from_rows(rows)


def conditions_in(value: Any) -> list[Any]:
    """The value as a list of conditions that must all hold. A bare expression means `= 0`."""
    zero = sympy.S.Zero
    tests = [i if algebra.is_condition(i) else algebra.compare("=", i, zero) for i in algebra.items_of(value)]
    return [part for test in tests for part in sympy.And.make_args(test)]


def solutions(tests: list[Any], unknowns: list[Any], real_symbols: Collection[Any]) -> list[list[Any]]:
    """One row a solution, real ones first and rising."""
    residuals = [test.lhs - test.rhs for test in tests if isinstance(test, sympy.Eq)]
    if sympy.false in tests:
        return []
    if not residuals and len(unknowns) > 1:
        raise MathError("inequalities can be solved for one unknown only")
    is_periodic = any(part.has(*unknowns) for r in residuals for part in r.atoms(TrigonometricFunction))
    if is_periodic and not all(isinstance(test, sympy.Eq) or test is sympy.true for test in tests):
        raise MathError("the roots of a periodic equation cannot be listed within bounds", NUMERIC_HINT)
    only_real = any(u in real_symbols for u in unknowns) or any(_needs_real(test, unknowns) for test in tests)
    points = [point for system in cases(residuals, unknowns) for point in candidates(system, unknowns)]
    rows: dict[tuple[Any, ...], list[Any]] = {}
    for point in points:
        row = [_tidy(point[unknown]) for unknown in unknowns]
        if _is_solution(tests, dict(zip(unknowns, row, strict=True)), only_real):
            rows.setdefault(tuple(numeric(v, 70).evalf(40) if v.is_number else v for v in row), row)
    found = list(rows.values())
    if is_periodic and not found:
        raise MathError("no solution was found as a formula", NUMERIC_HINT)
    if not all(value.is_number for row in found for value in row):
        return found
    real = [row for row in found if all(numeric(value).is_real for value in row)]
    if real and not all(_is_algebraic(residual, unknowns) for residual in residuals):
        found = real  # the complex roots of such equations are endless, so a few of them would mislead
    return sorted(found, key=lambda row: (row not in real, [place_of(value) for value in row]))


def _is_algebraic(residual: Any, unknowns: list[Any]) -> bool:
    """Whether the residual is made of powers and roots, but for an exponential factor."""
    if residual.is_algebraic_expr(*unknowns):
        return True
    factors = sympy.Mul.make_args(sympy.factor(residual))
    return all(isinstance(f, sympy.exp) or f.is_algebraic_expr(*unknowns) for f in factors)


def _needs_real(test: Any, unknowns: list[Any]) -> bool:
    is_inequality = test.is_Relational and test.rel_op not in ("==", "!=") and test.has(*unknowns)
    return bool(is_inequality) or any(part.has(*unknowns) for part in test.atoms(*_REAL_ONLY))


def _tidy(root: Any) -> Any:
    if root.has(sympy.CRootOf) or root.is_Atom or root.has(sympy.Float):
        return root
    return min(sympy.expand(root) if root.is_number else root, sympy.together(root), key=sympy.count_ops)


def _is_solution(tests: list[Any], point: Solution, only_real: bool) -> bool:
    """With parameters, it is enough to be a solution for some of their values."""
    parameters = algebra.symbols_in(Matrix.column([*tests, *point.values()])) - point.keys()
    parameters |= algebra.symbols_in(Matrix.column(point.values()))
    names = sorted(parameters, key=str)
    signs = list(product((1, -1), repeat=min(len(names), 4)))
    for scale, pattern in product(_SAMPLE_SCALES if names else (1,), signs):
        sample = {name: scale * pattern[k % 4] * (k + 3) / (2 * k + 5) for k, name in enumerate(names)}
        values = {unknown: value.xreplace(sample) for unknown, value in point.items()}
        if any(value.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo) for value in values.values()):
            continue
        if only_real and not all(numeric(value).is_real for value in values.values()):
            continue
        if all(holds(test, sample | values) for test in tests):
            if names and not all(isinstance(test, sympy.Eq) or test is sympy.true for test in tests):
                raise MathError(
                    "which solutions meet the inequalities depends on other names", "give them values"
                )
            return True
    return False


def _region(test: Any, unknown: Any) -> Any:
    """Solve by the method of intervals: the truth can change only where some part is zero."""
    if test.free_symbols - {unknown}:
        raise MathError("the answer depends on other names", "give them values first")
    if test.has(TrigonometricFunction, sympy.floor, sympy.ceiling, sympy.gamma, sympy.factorial):
        raise MathError("the solutions may form infinitely many intervals, which cannot be listed")
    borders = _borders(test, unknown)
    ends = [-sympy.oo, *borders, sympy.oo]
    pieces = []
    for low, high in pairwise(ends):
        pieces += [(low, high, _inside(low, high)), (high, high, high)]
    verdicts = [(piece, holds(test, {unknown: piece[2]})) for piece in pieces[:-1]]
    runs = [
        [piece for piece, _ in run] for is_true, run in groupby(verdicts, lambda pair: pair[1]) if is_true
    ]
    if all(len(run) == 1 and run[0][0] == run[0][1] for run in runs):
        return runs[0][0][0] if len(runs) == 1 else Matrix.column(run[0][0] for run in runs)
    return sympy.Or(*[_interval(run[0], run[-1], unknown) for run in runs])


def _inside(low: Any, high: Any) -> Any:
    if low.is_infinite:
        return sympy.S.One / 7 if high.is_infinite else sympy.floor(high) - 1
    return (
        sympy.ceiling(low) + 1 if high.is_infinite else sympy.Rational(numeric((4 * low + 3 * high) / 7, 50))
    )


def _interval(first: tuple[Any, ...], final: tuple[Any, ...], unknown: Any) -> Any:
    low, high = first[0], final[1]
    if low == high:
        return sympy.Eq(unknown, low, evaluate=False)
    above = sympy.Rel(unknown, low, ">=" if low == first[1] else ">", evaluate=False)
    below = sympy.Rel(unknown, high, "<=" if final[0] == high else "<", evaluate=False)
    bounds = [bound for bound in (above, below) if bound.rhs.is_finite]
    return sympy.And(*(bounds or (above, below)))


def _borders(test: Any, unknown: Any) -> list[Any]:
    parts = [relation.lhs - relation.rhs for relation in test.atoms(sympy.Rel)]
    for part in sympy.preorder_traversal(test):
        if isinstance(part, sympy.Abs | sympy.sign | RealRoot) or (part.is_Pow and not part.exp.is_Integer):
            parts.append(part.args[0])
        elif isinstance(part, sympy.asin | sympy.acos | sympy.atanh | sympy.acosh):
            parts += [part.args[0] - 1, part.args[0] + 1]
        elif isinstance(part, sympy.Max | sympy.Min):
            parts += [a - b for a, b in product(part.args, repeat=2)]
        elif part.is_Pow or isinstance(part, sympy.log):
            parts += divisors_in(part)
    found: dict[Any, Any] = {}
    for part in parts:
        for system in cases([part], [unknown]) if part.has(unknown) else ():
            try:
                roots = [_tidy(point[unknown]) for point in candidates(system, [unknown])]
            except Continuum:
                continue
            found |= {numeric(root).evalf(40): root for root in roots if numeric(root).is_real}
    return in_order(list(found.values()))
