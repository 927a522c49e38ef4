"""Definite integrals, each worked on two different partitions that must agree."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from arkush.solvers.outcome import SolverError

_PIECES = (3, 7, 31, 127)
_MARKS = (0.0, *(sign * 10.0**power for power in range(13) for sign in (-1, 1)))
"""Where a wide range is also cut, lest a peak near the origin fall between the nodes."""


def integrate(
    f: Callable[[float], float], a: float, b: float, tolerance: float, joints: Sequence[float] = ()
) -> float:
    """The integral, to `tolerance` relative to that of |f|. Either limit may be infinite.

    The range is cut at the `joints`, where f changes its formula.
    """
    if a >= b:
        return -integrate(f, b, a, tolerance, joints) if a > b else 0.0
    previous, aim = math.nan, max(1e-11, tolerance / 1000)
    for pieces in _PIECES:
        value, error, size = _on_partition(f, _partition(a, b, pieces, joints), aim)
        if max(abs(value - previous), error) <= tolerance * size and not math.isnan(previous):
            return 0.0 if abs(value) <= 1e-15 * size else value
        previous = value if error <= tolerance * size else math.nan
        if math.isnan(previous) and pieces == _PIECES[-2]:
            break  # the last partition would have none to agree with
    hint = "it may diverge; if the integrand has a singular point or oscillates, split the range there"
    raise SolverError("unverified", "the integral does not converge", hint)


def _partition(a: float, b: float, pieces: int, joints: Sequence[float]) -> list[float]:
    low = a if math.isfinite(a) else min(b, 0) - 30 * pieces
    high = b if math.isfinite(b) else max(a, 0) + 30 * pieces
    even = (low + (high - low) * k / pieces for k in range(pieces + 1))
    margin = (high - low) * 1e-14
    marks = {mark for mark in (*even, *_MARKS) if all(abs(mark - joint) > margin for joint in joints)}
    inner = {point for point in marks if low + margin < point < high - margin}
    inner |= {joint for joint in joints if a + margin < joint < b - margin}
    return sorted({a, low, *inner, high, b})


def _on_partition(f: Callable[[float], float], points: list[float], aim: float) -> tuple[float, float, float]:
    """The integral, its error, and the sum of the pieces' sizes."""
    from scipy.integrate import quad

    value = error = size = 0.0
    for left, right in pairwise(points):
        piece, estimate, _, *complaint = quad(f, left, right, epsabs=0, epsrel=aim, limit=200, full_output=1)
        if complaint and "divergent" in complaint[0]:
            estimate = max(estimate, abs(piece))
        middle = (left + right) / 2
        bulk = abs(f(left + 0.382 * (right - left))) * (right - left) if math.isfinite(middle) else 0.0
        value, error, size = (
            value + piece,
            error + estimate,
            size + max(abs(piece), min(bulk, 1e16 * estimate)),
        )
    return value, error, size
