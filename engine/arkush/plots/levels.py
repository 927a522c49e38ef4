"""Choose the level lines of a contour plot."""

import math

import numpy as np
from numpy.typing import NDArray

_COUNT = 10


def spread_levels(heights: NDArray[np.float64]) -> list[float]:
    """Round levels that part the picture into bands of like width, however steep the function is."""
    finite = heights[np.isfinite(heights)]
    if not finite.size or finite.min() == finite.max():
        return []
    # The lowest and highest bands get less of the area, so that a line closes tightly round an extremum.
    shares = (1 - np.cos(np.pi * (np.arange(_COUNT) + 1) / (_COUNT + 1))) / 2
    low, high = float(finite.min()), float(finite.max())
    rough = [float(level) for level in np.unique(np.quantile(finite, shares)) if low < level < high]
    if len(rough) < 3:
        rough = [float(level) for level in np.linspace(low, high, _COUNT)[1:-1]]
    fenced = [low, *rough, high]
    rounded = {
        _roundest(level, min(level - below, above - level) * 0.4)
        for below, level, above in zip(fenced, fenced[1:], fenced[2:], strict=False)
    }
    return sorted(rounded)


def _roundest(value: float, slack: float) -> float:
    """The number with the fewest digits within `slack` of the value."""
    if not slack > 0:
        return value
    power = math.floor(math.log10(slack))
    for factor in (100, 50, 10, 5, 1):
        step = factor * 10.0**power
        candidate = round(round(value / step) * step, -power) + 0.0
        if abs(candidate - value) <= slack:
            return candidate
    return value
