"""Make a table fit the page: smaller type first, and then several parts.

Columns get their widths here, so that every printer breaks the same lines and none has to measure twice.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from arkush.documents import model as m
from arkush.documents.composer import Composer
from arkush.typeset.fitting import width_of
from arkush.typeset.fonts import Face, glyph

_USUAL_POINTS = 12
_SPLIT_POINTS = 10
_LEAST_POINTS = 8.5
_PADDING = 0.95
"""In em: what the templates leave on the two sides of a cell, with its rule."""
_LONGEST_WORD = 14
_CODE_LETTER = 0.49


class _Width(NamedTuple):
    """In em, with the words wrapped and on one line."""

    least: float
    natural: float


def fitted_tables(table: m.Table, composer: Composer) -> list[m.Table]:
    """Each part of a table that is too wide repeats its first column."""
    size = composer.settings.font_size
    # Only STIX is measured, so another font gets room to spare.
    room = composer.room / (1.2 if composer.settings.font or composer.settings.font_files else 1)
    widths = [_column_width(table, index) for index in range(len(table.columns))]
    parts = _parts(widths, room * size / min(size, _LEAST_POINTS))
    if len(parts) > 1:
        parts = _parts(widths, room * size / min(size, _SPLIT_POINTS))
    scale = min(1, _USUAL_POINTS / size, *(room / sum(widths[at].least for at in part) for part in parts))
    continued = composer.say("table_continued") if table.caption else ()
    return [
        replace(
            _with_columns(table, part, _shares([widths[at] for at in part], room / scale)),
            scale=round(scale, 3),
            caption=continued if number else table.caption,
        )
        for number, part in enumerate(parts)
    ]


def _parts(widths: Sequence[_Width], room: float) -> list[list[int]]:
    parts = [[0]]
    for index in range(1, len(widths)):
        if len(parts[-1]) > 1 and sum(widths[at].least for at in (*parts[-1], index)) > room:
            parts.append([0])
        parts[-1].append(index)
    return parts


def _shares(widths: Sequence[_Width], room: float) -> list[float]:
    least, natural = map(sum, zip(*widths, strict=True))
    if natural <= room or natural == least:
        return [(width.natural + (room - natural) / len(widths)) / room for width in widths]
    unwrapped = (room - least) / (natural - least)
    return [(width.least + unwrapped * (width.natural - width.least)) / room for width in widths]


def _with_columns(table: m.Table, indices: Sequence[int], shares: Sequence[float]) -> m.Table:
    return replace(
        table,
        columns=tuple(
            replace(table.columns[at], share=share) for at, share in zip(indices, shares, strict=True)
        ),
        headings=tuple(table.headings[at] for at in indices) if table.headings else (),
        rows=tuple(row if len(row) == 1 else tuple(row[at] for at in indices) for row in table.rows),
    )


def _column_width(table: m.Table, index: int) -> _Width:
    cells = [row[index].content for row in table.rows if len(row) == len(table.columns)]
    widths = [_Width(1, 1), *map(_content_width, [*table.headings[index : index + 1], *cells])]
    return _Width(*(max(sizes) + _PADDING for sizes in zip(*widths, strict=True)))


def _content_width(content: m.Inlines) -> _Width:
    widths = [_Width(0, 0), *map(_inline_width, content)]
    return _Width(max(width.least for width in widths), sum(width.natural for width in widths))


def _inline_width(inline: m.Inline) -> _Width:
    match inline:
        case m.Words(text) | m.Code(text):
            measure = _words_width if isinstance(inline, m.Words) else _code_width
            return _Width(min(max(map(measure, text.split(" "))), _LONGEST_WORD), measure(text))
        case m.InlineFormula(math):
            return _Width(*[width_of(math)] * 2)
        case m.Styled(_, inner) | m.Hyperlink(_, inner):
            return _Width(*(1.1 * size for size in _content_width(inner)))
    return _Width(0, 0)


def _words_width(text: str) -> float:
    return sum(glyph(letter, Face.REGULAR).advance for letter in text)


def _code_width(text: str) -> float:
    return len(text) * _CODE_LETTER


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
