"""Make a table fit the page: smaller type first, and then several parts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from arkush.documents import model as m
from arkush.documents.composer import Composer
from arkush.typeset.fitting import width_of

_USUAL_POINTS = 12
_LEAST_POINTS = 8.5
_PADDING = 0.9
"""In em: what the templates leave on the two sides of a cell, with its rule."""


def fitted_tables(table: m.Table, composer: Composer) -> list[m.Table]:
    """Each part of a table that is too wide repeats its first column."""
    size = composer.settings.font_size
    usual, least = (min(1.0, points / size) for points in (_USUAL_POINTS, _LEAST_POINTS))
    widths = [_column_width(table, index) for index in range(len(table.columns))]
    parts = _parts(widths, composer.room / least)
    if len(parts) > 1:
        parts = _parts(widths, composer.room / (least * 1.15))
    scale = min(usual, *(composer.room / sum(widths[index] for index in part) for part in parts))
    continued = composer.say("table_continued") if table.caption else ()
    return [
        replace(
            _with_columns(table, part), scale=round(scale, 3), caption=continued if number else table.caption
        )
        for number, part in enumerate(parts)
    ]


def _parts(widths: Sequence[float], room: float) -> list[list[int]]:
    parts = [[0]]
    for index in range(1, len(widths)):
        if len(parts[-1]) > 1 and sum(widths[taken] for taken in parts[-1]) + widths[index] > room:
            parts.append([0])
        parts[-1].append(index)
    return parts


def _with_columns(table: m.Table, indices: Sequence[int]) -> m.Table:
    return replace(
        table,
        columns=tuple(table.columns[index] for index in indices),
        headings=tuple(table.headings[index] for index in indices) if table.headings else (),
        rows=tuple(row if len(row) == 1 else tuple(row[index] for index in indices) for row in table.rows),
    )


def _column_width(table: m.Table, index: int) -> float:
    cells = [row[index].content for row in table.rows if len(row) == len(table.columns)]
    return max(map(_least_width, [*table.headings[index : index + 1], *cells]), default=0) + _PADDING


def _least_width(content: m.Inlines) -> float:
    """In em, where words may wrap and formulas may not."""
    words, formulas = 0.0, 0.0
    for inline in content:
        match inline:
            case m.Words(text) | m.Code(text):
                words = max([words, *map(_word_width, text.split())])
            case m.InlineFormula(math):
                formulas += width_of(math)
            case m.Styled(_, inner) | m.Hyperlink(_, inner):
                words = max(words, _least_width(inner))
    return max(words, formulas)


def _word_width(word: str) -> float:
    """A digit is half an em in any text font; letters are taken generously."""
    return min(sum(0.5 if letter.isdigit() else 0.27 if letter in ",." else 0.62 for letter in word), 14)


def ruled_table(
    columns: Mapping[str, m.Column], rows: Iterable[Sequence[m.Inlines]], composer: Composer
) -> m.Table:
    """One of our own tables, whose columns go by their keys in the wording."""
    return m.Table(
        tuple(columns.values()),
        tuple(composer.say(f"column.{key}") for key in columns),
        tuple(tuple(map(m.TableCell, row)) for row in rows),
        scale=round(min(0.92, _USUAL_POINTS / composer.settings.font_size), 3),
    )
