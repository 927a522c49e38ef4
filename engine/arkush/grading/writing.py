"""Numbers and rows as a student writes them."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Context, Decimal
from fractions import Fraction

from arkush.evaluation.values import INFINITY
from arkush.grading.reading.items import Item, Scalar
from arkush.grading.reading.shapes import Rows
from arkush.language.printer import to_source
from arkush.worksheet.records import AnswerKind, Language

_SHOWN_DIGITS = 15
_LONGEST_READING = 2000


def rounded(value: Fraction, digits: int) -> Decimal:
    context = Context(prec=digits)
    return context.divide(Decimal(value.numerator), Decimal(value.denominator)).normalize(context)


def write_number(value: Decimal, language: Language) -> str:
    if abs(float(value)) >= INFINITY:
        return "∞" if value > 0 else "-∞"
    text = f"{value:f}" if -6 <= value.adjusted() < 16 else f"{value:e}".replace("+", "")
    return text.replace(".", ",") if language == "uk" else text


def write_rows(rows: Sequence[Sequence[str]], kind: AnswerKind, *, row_break: str = "\n") -> str:
    joined = ["; ".join(row) for row in rows]
    if kind == "table":
        return row_break.join(joined) or "{}"
    if kind in ("matrix", "expression-matrix"):
        return "[" + "; ".join(f"[{row}]" for row in joined) + "]"
    if kind in ("point", "point-set", "expression-vector", "interval"):
        joined = [f"[{row}]" if kind == "interval" else f"({row})" for row in joined]
    listed = "; ".join(joined)
    return f"{{{listed}}}" if kind in ("set", "point-set") or not rows else listed


def write_reading(rows: Rows, kind: AnswerKind, language: Language) -> str:
    return write_rows([[_write_item(item, language) for item in row] for row in rows], kind)[
        :_LONGEST_READING
    ]


def _write_item(item: Item, language: Language) -> str:
    if item is None:
        return "?"
    return (
        write_number(rounded(item.value, _SHOWN_DIGITS), language)
        if isinstance(item, Scalar)
        else to_source(item)
    )
