"""Draw lines, points, paths and regions so that they differ in black and white too."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from arkush.worksheet.records import Series

_COLOURS = ("#14407a", "#b3261e", "#1b6b3a", "#7a3e9d", "#9a5b00", "#333333")
_DASHES = ("-", (0, (6, 2)), (0, (6, 2, 1, 2)), (0, (1, 1.5)), (0, (6, 2, 1, 2, 1, 2)), (0, (11, 3)))
_SHORT_DASHES = ((0, (3.5, 2.5)), (0, (1, 2.5)), (0, (3.5, 2, 1, 2)))
_MARKERS = ("o", "s", "^", "D", "v", "P", "X", "*")
_HATCHES = ("//", "\\\\", "..", "xx")


def _nth(options: Sequence[Any], number: int) -> Any:
    return options[number % len(options)]


def draw_series(axes: Axes, all_series: Sequence[Series], floor: float | None = None) -> list[Artist]:
    """One artist for each series. On a surface, `floor` is the height of a series that has none."""
    seen: Counter[str] = Counter()
    artists: list[Artist] = []
    for series in all_series:
        family = "marked" if series.style in ("points", "path") else series.style
        look = _look(series, seen[family])
        seen[family] += 1
        if floor is not None:
            heights = series.z or (floor,) * len(series.x)
            outline = {"color": look["edgecolor"]} if series.style == "region" else look
            artists += axes.plot(series.x, series.y, heights, **outline)
        elif series.style == "region":
            artists += axes.fill(series.x, series.y, **look)[:1] or axes.fill([0], [0], visible=False)
        else:
            artists += axes.plot(series.x, series.y, **look)
    return artists


def _look(series: Series, number: int) -> dict[str, Any]:
    if series.style == "line":
        return {"color": _nth(_COLOURS, number), "linestyle": _nth(_DASHES, number), "linewidth": 1.6}
    if series.style == "dashed":
        return {
            "color": _nth(_COLOURS, -1 - number),
            "linestyle": _nth(_SHORT_DASHES, number),
            "linewidth": 1,
        }
    if series.style == "region":
        colour = _nth(_COLOURS, number + 2)
        return {
            "facecolor": to_rgba(colour, 0.12),
            "edgecolor": to_rgba(colour, 0.55),
            "hatch": _nth(_HATCHES, number),
            "zorder": 1,
        }
    colour = _nth(_COLOURS, number + 1)
    is_path = series.style == "path"
    return {
        "color": colour,
        "linestyle": _nth(_DASHES, number) if is_path else "none",
        "linewidth": 1.1,
        "marker": _nth(_MARKERS, number),
        "markersize": 3.5 if is_path or len(series.x) > 30 else 7,
        "markerfacecolor": "white" if number % 2 else colour,
        "markeredgecolor": colour if number % 2 or is_path else "black",
        "zorder": 4 if is_path else 5,
    }
