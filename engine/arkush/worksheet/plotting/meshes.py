"""The mesh of a surface or a contour plot."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from arkush.evaluation.errors import MathError
from arkush.evaluation.matrix import Matrix
from arkush.evaluation.values import Value
from arkush.worksheet.plotting.functions import RealFunction
from arkush.worksheet.plotting.sampling import Interval
from arkush.worksheet.records import Mesh
from arkush.worksheet.shapes import as_number, as_numbers, is_nested, wrong_shape

MAX_LEVELS = 200
_WANTED = "a CreateMesh result, a matrix or a function"


def function_mesh(function: RealFunction, box: tuple[Interval, Interval], nodes: int) -> Mesh:
    xs, ys = (np.linspace(*side, nodes).tolist() for side in box)
    heights = [[math.nan if (z := function(x, y)) is None else z for y in ys] for x in xs]
    if np.isnan(heights).all():
        function.explain_nothing_drawn(xs[nodes // 2], ys[nodes // 2])
    return _mesh(*np.meshgrid(xs, ys, indexing="ij"), np.array(heights))


def data_mesh(value: Value, box: tuple[Interval, Interval] | None, origin: int) -> Mesh:
    """A bare matrix is spread over the box, or else over its indices, with its rows along x."""
    if isinstance(value, Matrix) and is_nested(value) and len(value.items) == 3:
        x, y, z = map(_grid, value.items)
        if not x.shape == y.shape == z.shape:
            raise MathError("the three matrices of this mesh differ in size")
        return _mesh(x, y, z)
    z = _grid(value)
    sides = box or [(origin, origin + count - 1) for count in z.shape]
    xs, ys = (np.linspace(*side, count) for side, count in zip(sides, z.shape, strict=True))
    return _mesh(*np.meshgrid(xs, ys, indexing="ij"), z)


def mesh_box(mesh: Mesh) -> tuple[Interval, Interval]:
    return _extent(mesh.x), _extent(mesh.y)


def mesh_height(mesh: Mesh) -> Callable[[float, float], float]:
    """The height between the nodes, for lifting a point to the surface."""

    def height(across: float, along: float) -> float:
        x, y, z = np.array(mesh.x), np.array(mesh.y), np.array(mesh.z)
        if np.ptp(x, axis=1).any() or np.ptp(y, axis=0).any():
            raise MathError("a point on a parametric surface needs three coordinates")
        rows, columns = np.argsort(x[:, 0]), np.argsort(y[0])
        profile = [np.interp(along, y[0, columns], z[row, columns]) for row in rows]
        return float(np.interp(across, x[rows, 0], profile))

    return height


def as_levels(value: Value, mesh: Mesh) -> tuple[float, ...]:
    """A vector lists the heights, and a number says how many to space evenly."""
    if isinstance(value, Matrix):
        levels = sorted(set(as_numbers(value)))
    else:
        count = as_number(value)
        if count % 1 or not 1 <= count <= MAX_LEVELS:
            raise MathError(f"the number of levels is from 1 to {MAX_LEVELS}", "for one height, write [h]")
        levels = sorted(set(np.linspace(*_extent(mesh.z), int(count) + 2)[1:-1].tolist()))
    if len(levels) > MAX_LEVELS:
        raise MathError(f"the plot is past the limit of {MAX_LEVELS} levels")
    return tuple(levels)


def _extent(rows: tuple[tuple[float, ...], ...]) -> Interval:
    return float(np.nanmin(rows)), float(np.nanmax(rows))


def _grid(value: Value) -> NDArray[np.float64]:
    if not isinstance(value, Matrix) or value.rows < 2 or value.cols < 2:
        raise wrong_shape(_WANTED, value)
    return np.array([as_number(item) for item in value.items]).reshape(value.rows, value.cols)


def _mesh(*grids: NDArray[np.float64]) -> Mesh:
    return Mesh(*(tuple(map(tuple, grid.tolist())) for grid in grids))
