"""Critical points of a function of one variable: its derivative is zero there, or does not exist."""

import math

import numpy as np

from arkush.solvers.creases import conditions_of, creases_of
from arkush.solvers.functions import Formula, ScalarFunction
from arkush.solvers.outcome import SolverError
from arkush.solvers.problem import Problem, quietly
from arkush.solvers.roots import all_roots

_UNLISTED_JUMPS = frozenset({"sign", "floor", "mod", "eq", "atan2"})


@quietly()
def critical_points(f: ScalarFunction, a: float, b: float) -> list[float]:
    """Every critical point in [a, b] at which f is defined, in ascending order."""
    if not isinstance(f, Formula) or any(node.op in _UNLISTED_JUMPS for node in f.nodes):
        raise SolverError(
            "unverified",
            "the critical points of this function cannot be listed",
            "write it as a formula with no loops, sign, floor, mod or atan2",
        )
    slope = Formula(f.slopes[0], f.variables)
    conditions = conditions_of(creases_of(Problem(f, (), (), np.ones(1))))
    creases = [x for condition in conditions for x in all_roots(condition, a, b)]
    candidates = [x for x in creases if not _is_regular(f, slope, x)] + all_roots(slope, a, b)
    points: list[float] = []
    for x in candidates:
        is_new = not any(math.isclose(x, known, rel_tol=1e-9, abs_tol=1e-9) for known in points)
        if is_new and not math.isnan(f.at([x])):
            points.append(x)
    return sorted(points)


def _is_regular(f: Formula, slope: Formula, x: float) -> bool:
    """Whether f is continuous at x and its slope tends to one limit, not zero, as for x + |x|^3 at 0."""
    far, middle, near = (share * max(abs(x), 1) for share in (1e-6, 1e-9, 1e-12))

    def spread(g: Formula, *distances: float) -> float:
        return float(np.ptp([g.at([x + side * distance]) for distance in distances for side in (-1, 1)]))

    limit, doubt = abs(slope.at([x + near])), spread(slope, middle, near)
    settles = doubt <= spread(slope, far, middle) / 2 + 1e-9 * limit
    return settles and limit > 10 * doubt and spread(f, near) <= spread(f, far) / 2
