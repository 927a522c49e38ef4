"""The table of variants: one row a variant, with every cell as typed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from arkush.language.diagnostics import Diagnostic, Span
from arkush.tables.files import UnusableFile
from arkush.tables.reader import read_table
from arkush.tables.records import Cell, Row, Table
from arkush.tables.values import heading_key, is_variant_heading, variant_number

_ORIGIN_HEADINGS = ("origin", "походження")
_DECIMAL = re.compile(r"[-−+]?\d+([.,])\d+")
_PERHAPS_THOUSANDS = re.compile(r"[-−+]?[1-9]\d{0,2}([.,])\d{3}")
_NOTE_HEADINGS = ("note", "примітка")


@dataclass(frozen=True, slots=True)
class Variant:
    number: int
    origin: str = ""
    note: str = ""
    cells: Mapping[str, str] = field(default_factory=dict)
    """By header, for every column but `variant`, `origin` and `note`."""
    spans: Mapping[str, Span] = field(default_factory=dict, compare=False)
    """The file and row of each cell, with its column's number."""
    faults: Mapping[str, Diagnostic] = field(default_factory=dict, compare=False)
    """Cells that cannot be trusted, such as one that Excel turned into a date."""


def read_variants(path: Path) -> tuple[Variant, ...]:
    table = read_table(path, is_variant_heading)
    _check_header(table)
    variants: dict[int, tuple[Variant, Row]] = {}
    marks = _decimal_marks(table)
    for row in table.rows:
        variant = _variant(table, row, marks)
        if variant.number in variants:
            hint = f"row {variants[variant.number][1].number} has the same number"
            raise UnusableFile(f"variant {variant.number} is repeated", Span(table.file, row.number), hint)
        variants[variant.number] = variant, row
    if not variants:
        raise UnusableFile("the table has no variants", Span(table.file), "add a row under the header")
    return tuple(variant for variant, _ in variants.values())


def _check_header(table: Table) -> None:
    if not any(map(is_variant_heading, table.headings)):
        span = Span(table.file, table.header.number)
        raise UnusableFile("the table has no column `variant`", span, "add one that numbers the rows")
    seen = set()
    for index, cell in enumerate(table.header.cells):
        if not cell.text and any(row.cells[index].text for row in table.rows):
            raise UnusableFile("this column has no header", table.span(cell), "name it, or clear it")
        if cell.text and cell.text in seen:
            raise UnusableFile(f"the column `{cell.text}` is repeated", table.span(cell))
        seen.add(cell.text)


def _decimal_marks(table: Table) -> set[str]:
    """The marks in those of the table's lone numbers that can only be fractions."""
    texts = (cell.text for row in table.rows for cell in row.cells if cell.kind == "text")
    fractions = (_DECIMAL.fullmatch(text) for text in texts if not _PERHAPS_THOUSANDS.fullmatch(text))
    return {fraction[1] for fraction in fractions if fraction}


def _variant(table: Table, row: Row, marks: set[str]) -> Variant:
    cells = {heading: cell for heading, cell in zip(table.headings, row.cells, strict=True) if heading}
    numbered = cells.pop(next(filter(is_variant_heading, cells)))
    if (number := variant_number(numbered.text)) is None:
        message = (
            f"`{numbered.text}` is not a variant's number" if numbered.text else "this row has no number"
        )
        raise UnusableFile(message, table.span(numbered), "number the rows 1, 2, 3 in the column `variant`")
    origin, note = _take_remark(cells, _ORIGIN_HEADINGS), _take_remark(cells, _NOTE_HEADINGS)
    faults = {heading: fault for heading, cell in cells.items() if (fault := _fault(table, row, cell, marks))}
    texts = {heading: cell.text for heading, cell in cells.items()}
    return Variant(
        number, origin, note, texts, {name: table.span(cell) for name, cell in cells.items()}, faults
    )


def _take_remark(cells: dict[str, Cell], headings: tuple[str, ...]) -> str:
    found = next((heading for heading in cells if heading_key(heading) in headings), None)
    return cells.pop(found).text if found else ""


def _fault(table: Table, row: Row, cell: Cell, marks: set[str]) -> Diagnostic | None:
    if row.problem and row.problem.severity == "error":
        return row.problem
    if (number := _PERHAPS_THOUSANDS.fullmatch(cell.text)) and marks and number[1] not in marks:
        hint = "the table's other numbers have another decimal mark; use that one, and none between thousands"
        return Diagnostic(f"`{cell.text}` may be a fraction or thousands", table.span(cell), hint)
    if cell.kind == "date":
        hint = "Excel makes dates of 1/2 and 1.5; format the column as Text and type the value again"
        return Diagnostic(f"this cell holds a date, `{cell.text}`", table.span(cell), hint)
    if cell.kind == "error":
        hint = "Excel takes a leading minus for its own formula; format the column as Text and type it again"
        return Diagnostic(f"this cell holds the spreadsheet's error `{cell.text}`", table.span(cell), hint)
    return None
