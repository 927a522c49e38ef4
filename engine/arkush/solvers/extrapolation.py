"""Numerical derivatives of any order, by central differences and Richardson extrapolation."""

import math
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import product

from arkush.solvers.outcome import SolverError

Sampled = Callable[[Sequence[float]], complex]
"""Gives NaN where the function is undefined."""

_RATIO = 1.9
"""Not 2, so that no period of the function fits every step."""
_LEVELS = 32
_COLUMNS = 5
_ACCURACY = 1e-5
_FULL_ACCURACY = 1e-7


def numerical_derivative(f: Sampled, point: Sequence[float], along: Sequence[int]) -> complex:
    """The derivative along the listed coordinates in turn. Refuses at a kink, a jump or a pole."""
    steps = [0.2 / _RATIO**level for level in range(_LEVELS)]
    # Steps that keep the signs come first: a program for a square root may never end for a negative number.
    reach = min(abs(point[axis]) for axis in along) / len(along)
    value, error = _best(_estimates(f, point, along, [step for step in steps if step < reach]))
    if reach <= steps[0] and not error < _FULL_ACCURACY * abs(value):
        value, error = _best(_estimates(f, point, along, steps))
    is_accurate = error <= _ACCURACY * max(abs(value), min(1.0, abs(f(point))), 1e-2)
    if not is_accurate or _has_kink(f, point, along, value):
        place = ", ".join(f"{coordinate:g}" for coordinate in point)
        message = f"the derivative does not exist at {place}, or cannot be found to five digits"
        hint = "look for a kink, a jump or a vertical tangent; a program's high derivatives drown in rounding"
        raise SolverError("undefined", message, hint)
    return 0.0 if abs(value) <= 4 * error else value


def _best(estimates: list[tuple[complex, float]]) -> tuple[complex, float]:
    """Short steps are noisy but see the function truly, so a longer one must agree with them."""
    value, error = estimates[-1] if estimates else (math.nan, math.inf)
    for other, other_error in reversed(estimates):
        if other_error < error and abs(other - value) <= 4 * error:
            value, error = other, other_error
    return value, error


def _estimates(
    f: Sampled, point: Sequence[float], along: Sequence[int], steps: Sequence[float]
) -> list[tuple[complex, float]]:
    """For ever shorter steps, the best extrapolated value and its error."""
    estimates = []
    previous: list[complex] = []
    for step in steps:
        difference, noise = _difference(f, point, along, step)
        row = [difference] if math.isfinite(abs(difference)) else []
        candidates = []
        for column, above in enumerate(previous[:_COLUMNS] if row else ()):
            row.append(row[-1] + (row[-1] - above) / (_RATIO ** (2 * column + 2) - 1))
            candidates.append((row[-1], max(abs(row[-1] - row[-2]), abs(row[-1] - above)) + noise))
        if candidates:
            estimates.append(min(candidates, key=lambda candidate: candidate[1]))
        previous = row
    return estimates


def _difference(
    f: Sampled, point: Sequence[float], along: Sequence[int], step: float
) -> tuple[complex, float]:
    """The central difference quotient, and how much of it may be rounding."""
    orders = Counter(along)
    steps = {axis: step * max(1.0, abs(point[axis])) for axis in orders}
    total, size = 0j, 0.0
    for picks in product(*(range(order + 1) for order in orders.values())):
        moved, weight = list(point), 1.0
        for (axis, order), pick in zip(orders.items(), picks, strict=True):
            moved[axis] += (order - 2 * pick) * steps[axis]
            weight *= (-1) ** pick * math.comb(order, pick) / (2 * steps[axis]) ** order
        term = weight * f(moved)
        total, size = total + term, size + abs(term)
    return total, 4 * sys.float_info.epsilon * size


def _has_kink(f: Sampled, point: Sequence[float], along: Sequence[int], value: complex) -> bool:
    """The gap between the two sides' slopes shrinks with the step, unless they truly differ."""
    step = 1e-14 ** (1 / (len(along) + 1))
    gaps = []
    for length in (step, 30 * step):
        difference, noise = _difference(f, point, [*along, along[-1]], length)
        gaps.append(max(0.0, abs(difference) - 10 * noise) * length)
    near, far = map(float, gaps)
    # A gap that grows is a cusp if it is large, and the function's own noise if it is small.
    least = 1e-5 * abs(value) if near < 1.4 * far else 1e-2 * max(1.0, abs(value))
    return near > max(least, 0.7 * far)
