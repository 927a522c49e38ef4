"""The functions that an answer may use, as real functions in mpmath.

Each gets the mpmath context first. Outside its real domain it raises ValueError or ZeroDivisionError, or
gives a complex number. A time limit cannot stop one huge multiplication, so sizes are checked beforehand.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal, TypeAlias

Real: TypeAlias = Any
"""An mpmath number. The library has no types."""
Context: TypeAlias = Any

NOISE_BITS = 16
"""A result this close to the last bit of its operands is an exact zero that rounding has spoilt."""
_MAX_EXPONENT_BITS = 40


class TooLargeError(ArithmeticError):
    """The value exists, but it is too large or too small to work with."""


@dataclass(frozen=True, slots=True)
class RealFunction:
    compute: Callable[..., Real]
    arity: range = range(1, 2)
    edge: Literal["", "zero", "one", "tie"] = ""
    """Where it ends or changes its formula: at an argument of 0, of ±1, or at equal arguments."""
    argument_bits: int | None = None
    """The size of the largest argument that it takes."""


def magnitude(value: Real) -> int:
    """About log2 of the size; 0 for zero."""
    _, _, exponent, bits = value._mpf_
    return int(exponent + bits)


def power(mp: Context, base: Real, exponent: Real, exact: Fraction | None = None) -> Real:
    """A negative base has a real power where the exponent, known `exact`ly, has an odd denominator."""
    if magnitude(exponent) + abs(magnitude(base)).bit_length() > _MAX_EXPONENT_BITS:
        raise TooLargeError
    if base >= 0 or mp.isint(exponent):
        if not base and exponent <= 0:
            raise ZeroDivisionError
        return base**exponent
    if exact is None or exact.denominator % 2 == 0:
        raise ValueError
    return (-base) ** exponent * (-1 if exact.numerator % 2 else 1)


def _wave(name: str) -> Callable[[Context, Real], Real]:
    def compute(mp: Context, angle: Real) -> Real:
        value = getattr(mp, name)(angle)
        is_noise = magnitude(value) < magnitude(angle) - mp.prec + NOISE_BITS
        return mp.zero if is_noise else value

    return compute


_sin, _cos = _wave("sin"), _wave("cos")


def _ln(mp: Context, value: Real) -> Real:
    if value <= 0:
        raise ValueError
    return mp.ln(value)


def _nthroot(mp: Context, value: Real, degree: Real) -> Real:
    return power(mp, value, 1 / degree, Fraction(1, int(degree)) if mp.isint(degree) else None)


def _whole(mp: Context, value: Real) -> Real:
    """So that the floor of ln(8)/ln(2) is 3."""
    nearest = mp.nint(value)
    return nearest if mp.almosteq(value, nearest, mp.ldexp(1, NOISE_BITS - mp.prec), 0) else value


def _floor(mp: Context, value: Real) -> Real:
    return mp.floor(_whole(mp, value))


def _trunc(mp: Context, value: Real) -> Real:
    return mp.sign(value) * _floor(mp, abs(value))


def _library(name: str) -> Callable[..., Real]:
    return lambda mp, *values: getattr(mp, name)(*values)


_ANGLE, _GROWING, _TWO, _MANY = 4096, _MAX_EXPONENT_BITS, range(2, 3), range(2, 100)
FUNCTIONS: dict[str, RealFunction] = {
    "sin": RealFunction(_sin, argument_bits=_ANGLE),
    "cos": RealFunction(_cos, argument_bits=_ANGLE),
    "tan": RealFunction(lambda mp, x: _sin(mp, x) / _cos(mp, x), argument_bits=_ANGLE),
    "cot": RealFunction(lambda mp, x: _cos(mp, x) / _sin(mp, x), argument_bits=_ANGLE),
    "sec": RealFunction(lambda mp, x: 1 / _cos(mp, x), argument_bits=_ANGLE),
    "csc": RealFunction(lambda mp, x: 1 / _sin(mp, x), argument_bits=_ANGLE),
    "asin": RealFunction(_library("asin"), edge="one", argument_bits=_ANGLE),
    "acos": RealFunction(_library("acos"), edge="one", argument_bits=_ANGLE),
    "atan": RealFunction(_library("atan"), edge="zero", argument_bits=_ANGLE),
    "acot": RealFunction(lambda mp, x: mp.pi / 2 - mp.atan(x), edge="zero", argument_bits=_ANGLE),
    "atan2": RealFunction(lambda mp, x, y: mp.atan2(y, x), _TWO, "zero"),
    "sinh": RealFunction(_library("sinh"), argument_bits=_GROWING),
    "cosh": RealFunction(_library("cosh"), argument_bits=_GROWING),
    "tanh": RealFunction(_library("tanh"), argument_bits=_GROWING),
    "coth": RealFunction(lambda mp, x: 1 / mp.tanh(x), argument_bits=_GROWING),
    "asinh": RealFunction(_library("asinh"), argument_bits=_ANGLE),
    "acosh": RealFunction(_library("acosh"), edge="one", argument_bits=_ANGLE),
    "atanh": RealFunction(_library("atanh"), edge="one", argument_bits=_ANGLE),
    "exp": RealFunction(_library("exp"), argument_bits=_GROWING),
    "ln": RealFunction(_ln, edge="zero"),
    "lg": RealFunction(lambda mp, x: _ln(mp, x) / mp.ln10, edge="zero"),
    "log": RealFunction(lambda mp, x, base=10: _ln(mp, x) / _ln(mp, base), range(1, 3), "zero"),
    "sqrt": RealFunction(_library("sqrt"), edge="zero"),
    "cbrt": RealFunction(lambda mp, x: mp.sign(x) * mp.cbrt(abs(x)), edge="zero", argument_bits=_ANGLE),
    "nthroot": RealFunction(_nthroot, _TWO, "zero", _ANGLE),
    "abs": RealFunction(lambda mp, x: abs(x), edge="zero"),
    "sign": RealFunction(_library("sign"), edge="zero"),
    "floor": RealFunction(_floor, edge="zero", argument_bits=_ANGLE),
    "ceil": RealFunction(lambda mp, x: -_floor(mp, -x), edge="zero", argument_bits=_ANGLE),
    "trunc": RealFunction(_trunc, edge="zero", argument_bits=_ANGLE),
    "round": RealFunction(lambda mp, x: _trunc(mp, x + mp.sign(x) / 2), edge="zero", argument_bits=_ANGLE),
    "mod": RealFunction(lambda mp, x, y: x - y * _trunc(mp, x / y), _TWO, "zero", _ANGLE),
    "min": RealFunction(lambda mp, *values: min(values), _MANY, "tie"),
    "max": RealFunction(lambda mp, *values: max(values), _MANY, "tie"),
    "Re": RealFunction(lambda mp, x: x),
    "Im": RealFunction(lambda mp, x: mp.zero),
    "conj": RealFunction(lambda mp, x: x),
    "arg": RealFunction(_library("arg"), edge="zero"),
    "Gamma": RealFunction(_library("gamma"), argument_bits=12),
    "erf": RealFunction(_library("erf"), argument_bits=12),
}
ALIASES = {
    "tg": "tan",
    "ctg": "cot",
    "cosec": "csc",
    "arcsin": "asin",
    "arccos": "acos",
    "arctg": "atan",
    "arctan": "atan",
    "arcctg": "acot",
    "arccot": "acot",
    "sh": "sinh",
    "ch": "cosh",
    "th": "tanh",
    "cth": "coth",
    "arsh": "asinh",
    "arch": "acosh",
    "arth": "atanh",
    "sgn": "sign",
    "signum": "sign",
}


def function_named(name: str) -> RealFunction | None:
    return FUNCTIONS.get(ALIASES.get(name, name))
