"""Integrals, limits, series and closed forms, with checks where SymPy is known to slip."""

from __future__ import annotations

from itertools import combinations
from typing import Any

import sympy

from arkush.evaluation.errors import LimitError, MathError
from arkush.evaluation.symbolic import algebra, limits
from arkush.evaluation.symbolic.real_functions import RealRoot, derivative, without_real_roots
from arkush.evaluation.symbolic.verifying import holds, numeric, value_at

_BESIDE = sympy.Rational(1, 10**12)


def _check_affordable(formula: Any, variable: Any, *points: Any) -> None:
    """SymPy will put these points into the formula with no limits of its own, so we try them first."""
    limits.manageable(formula)
    for point in points:
        if point.is_finite:
            value_at(formula, {variable: point})


def antiderivative(formula: Any, variable: Any) -> Any:
    limits.manageable(formula)
    result = _by_real_root(formula, variable) if formula.has(RealRoot) else sympy.integrate(formula, variable)
    if result.has(sympy.Integral):
        raise MathError("no formula was found for this integral", "give it limits: integral(e, x, a, b)")
    return result


def _by_real_root(formula: Any, variable: Any) -> Any:
    """Substitute w = cbrt(a*x + b), which holds for both signs."""
    root = next(iter(sympy.ordered(formula.atoms(RealRoot))))
    radicand, degree = root.args
    w, rate = sympy.Dummy("w", real=True), radicand.diff(variable)
    if rate == 0 or rate.has(variable):
        return sympy.integrate(formula, variable)
    inverse = (w**degree - radicand.xreplace({variable: sympy.S.Zero})) / rate
    changed = formula.xreplace({root: w, variable: inverse}) * inverse.diff(w)
    return sympy.integrate(changed, w).subs(w, root)


def definite_integral(formula: Any, variable: Any, low: Any, high: Any) -> Any:
    """Stays an integral, which `=` or `float` can work out, where no trustworthy formula is found."""
    _check_affordable(formula, variable, low, high)
    written = sympy.Integral(formula, (variable, low, high))
    rewritten = without_real_roots(formula)
    result = sympy.integrate(
        rewritten.rewrite(sympy.Piecewise) if formula.has(RealRoot) else formula, (variable, low, high)
    )
    if result.has(sympy.nan, sympy.zoo, sympy.AccumBounds) or (
        result.has(sympy.oo, -sympy.oo) and result.is_Add
    ):
        raise MathError("this integral diverges")
    if result.has(sympy.Integral, sympy.meijerg, sympy.hyper, sympy.exp_polar, sympy.polar_lift):
        return written
    if written.is_number and result.is_finite and low.is_finite and high.is_finite:
        estimate = written.evalf(6, maxn=15)
        is_reliable = estimate.is_Float and estimate._prec >= 20
        if is_reliable and abs(numeric(result, 15) - estimate) > 1e-3 * abs(estimate):
            return written
    return result


def closed_form(sign: str, formula: Any, variable: Any, low: Any, high: Any) -> Any:
    """A sum or product whose terms are too many to list. Without a formula it stays as written."""
    _check_affordable(formula, variable, low)
    index = sympy.Dummy(variable.name, integer=True)
    term, operator = formula.xreplace({variable: index}), sympy.Sum if sign == "+" else sympy.Product
    if low.is_Integer and algebra.symbols_in(term) == {index}:
        _check_poles(term, index, low, high)
    # A large end goes in afterwards, under the limits on powers and factorials.
    ends = {sympy.Dummy("n", integer=True, positive=True): high} if high.is_Integer else {}
    result = operator(term, (index, low, next(iter(ends), high))).doit()
    if result.has(sympy.nan, sympy.zoo, sympy.AccumBounds):
        raise MathError("this series diverges")
    if result.has(sympy.RisingFactorial, sympy.hyper) or (ends and result.has(sympy.harmonic)):
        return operator(term, (index, low, high))
    return algebra.substituted(result, ends) if ends else result


def _check_poles(term: Any, index: Any, low: Any, high: Any) -> None:
    denominator = sympy.denom(sympy.together(term))
    if denominator.has(index) and denominator.is_polynomial(index):
        for root in sympy.roots(denominator, index, filter="Z"):
            if root >= low and (not high.is_number or root <= high):
                raise MathError(f"division by zero at {index.name} = {root}")


def limit(formula: Any, variable: Any, point: Any, sides: tuple[str, ...]) -> Any:
    _check_affordable(formula, variable, point)
    if point.is_infinite:
        sides = ("-" if point.is_extended_positive else "+",)
    found = [_one_sided(formula, variable, point, side) for side in sides]
    if found[0] != found[-1] and sympy.simplify(found[0] - found[-1]) != 0:
        hint = 'add "left" or "right" as a fourth argument'
        raise MathError("the limits from the left and from the right differ", hint)
    return found[0]


def _one_sided(formula: Any, variable: Any, point: Any, side: str) -> Any:
    step = _BESIDE if side == "+" else -_BESIDE
    beside = {variable: -1 / step if point.is_infinite else point + step}

    def branch(*branches: Any) -> Any:
        # SymPy would take the branch at the point itself.
        if any(test.free_symbols - {variable} for _, test in branches) or not point.is_number:
            raise MathError("this limit depends on conditions that hold other names")
        return next((value for value, test in branches if holds(test, beside)), sympy.nan)

    plain = without_real_roots(formula.replace(sympy.Piecewise, branch))
    result = sympy.limit(plain, variable, point, side)
    if result.has(sympy.Limit):
        raise MathError("this limit could not be found")
    if result.has(sympy.AccumBounds, sympy.nan, sympy.zoo):
        raise MathError("this limit does not exist")
    return result


def series(formula: Any, variable: Any, point: Any, order: int) -> Any:
    if order > limits.MAX_ORDER:
        raise LimitError(f"the series passes the limit of order {limits.MAX_ORDER}")
    _check_affordable(formula, variable, point)
    if point.is_infinite:
        return sympy.series(without_real_roots(formula), variable, point, order).removeO()
    offset = sympy.Dummy("h", real=True)
    if formula.has(RealRoot, sympy.Abs, sympy.sign, sympy.Piecewise, sympy.Max, sympy.Min):
        found = _taylor(formula, variable, point, order, offset)
    else:
        found = sympy.series(formula.xreplace({variable: point + offset}), offset, 0, order).removeO()
    terms = (term.as_coeff_Mul() for term in sympy.Add.make_args(found))
    # Unevaluated, or (x - 1)/2 would be multiplied out and mixed with the constant term.
    return sympy.Add(
        *[
            sympy.Mul(number, variable - point, evaluate=False)
            if rest == offset and point != 0 and number != 1
            else number * rest.xreplace({offset: variable - point})
            for number, rest in terms
        ]
    )


def _taylor(formula: Any, variable: Any, point: Any, order: int, offset: Any) -> Any:
    """Term by term, since SymPy expands a function with a corner from the right only."""
    corners = [part.args[0] for part in formula.atoms(RealRoot, sympy.Abs, sympy.sign)]
    corners += [relation.lhs - relation.rhs for relation in formula.atoms(sympy.Rel)]
    corners += [a - b for part in formula.atoms(sympy.Max, sympy.Min) for a, b in combinations(part.args, 2)]
    if any(algebra.is_zero(corner.xreplace({variable: point})) for corner in corners):
        raise MathError("the function is not smooth at this point, so it has no power series there")
    total = sympy.S.Zero
    for k in range(order):
        total += algebra.substituted(formula, {variable: point}) / sympy.factorial(k) * offset**k
        formula = derivative(formula, variable)
    return total
