"""Computed values -> layout."""

from __future__ import annotations

import math
from fractions import Fraction

from arkush.evaluation.matrix import Matrix
from arkush.evaluation.values import Function, RangeValue, Symbolic, Value
from arkush.language.nodes import Binary, Expr, Name, Number, Range, Unary
from arkush.typeset.arrays import MOST_ROWS, matrix_box
from arkush.typeset.boxes import Atom, Box, Fenced
from arkush.typeset.expressions import Setter
from arkush.typeset.notations import plain_call
from arkush.typeset.numbers import rounded_literal, whole_text
from arkush.typeset.pieces import listed
from arkush.typeset.style import Style
from arkush.typeset.symbols import function_box, quoted


def value_box(value: Value, style: Style, brackets: str = "[]") -> Box:
    """In a sentence a vector is written along the line, between the `brackets`."""
    setter = Setter(style)
    match value:
        case str():
            return quoted(value)
        case Matrix(cols=1, items=items) if not style.display and len(items) <= MOST_ROWS:
            return Fenced(
                brackets[0], listed((value_box(item, style) for item in items), style.language), brackets[1]
            )
        case Matrix():
            return _matrix(value, style, MOST_ROWS)
        case Symbolic(tree):
            return setter.box(tree)
        case RangeValue():
            return (
                setter.box(_range_tree(value, style.digits))
                if value.count
                else value_box(Matrix(0, 0, []), style)
            )
        case Function(name=name, parameters=None):
            return function_box(name, style.language)
        case Function(name=name, parameters=parameters):
            return plain_call(name, tuple(map(Name, parameters or ())), setter).box
        case Fraction(numerator=top, denominator=bottom):
            whole = Number(whole_text(abs(top)))
            return setter.box(
                _signed(whole if bottom == 1 else Binary("/", whole, Number(whole_text(bottom))), top)
            )
        case _:
            return setter.box(_number_tree(complex(value), style.digits))


def _matrix(matrix: Matrix, style: Style, room: int) -> Box:
    """Nested arrays share the `room`, in rows. One that needs more is shown by its size, as in MathCAD."""
    share = room // max(matrix.rows, 1)

    def cell(i: int, j: int) -> Box:
        item = matrix.items[i * matrix.cols + j]
        if not isinstance(item, Matrix):
            return value_box(item, style)
        return (
            _matrix(item, style, share - 1)
            if item.rows <= share
            else Atom(f"[{item.rows}×{item.cols}]", "text")
        )

    return matrix_box(matrix.rows, matrix.cols, cell, shorten=True).box


def _signed(size: Expr, sign: float) -> Expr:
    return Unary("-", size) if sign < 0 else size


def _number_tree(value: complex, digits: int) -> Expr:
    if math.isnan(value.real) or math.isnan(value.imag):
        return Name("NaN")
    real = _signed(Number(rounded_literal(value.real, digits)), value.real)
    if not value.imag:
        return real
    imaginary = Number(rounded_literal(value.imag, digits) + "i")
    if not value.real:
        return _signed(imaginary, value.imag)
    return Binary("-" if value.imag < 0 else "+", real, imaginary)


def _range_tree(values: RangeValue, digits: int) -> Range:
    def item(position: int) -> Expr:
        return _number_tree(values.first + position * values.step, digits)

    return Range(item(0), None if values.step == 1 or values.count == 1 else item(1), item(values.count - 1))
