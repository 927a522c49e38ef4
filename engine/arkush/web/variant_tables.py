"""The table of variants as a grid of text that a page can edit."""

from pathlib import Path

from pydantic import BaseModel

from arkush.language.diagnostics import ArkushError, Span
from arkush.tables.files import read_bytes
from arkush.tables.reader import read_table
from arkush.tables.values import is_variant_heading
from arkush.tables.writer import write_table
from arkush.web.saving import keep_file, version_of

WRITABLE = (".csv", ".tsv", ".txt", ".xlsx")


class Grid(BaseModel):
    header: list[str]
    rows: list[list[str]]

    def write(self, path: Path) -> None:
        write_table(path, self.header, self.rows)


def read_grid(path: Path) -> Grid:
    table = read_table(path, is_variant_heading)
    for row in table.rows:
        if (problem := row.problem) and problem.severity == "error":  # saving would lose its last cells
            raise ArkushError(problem.message, problem.span, problem.hint)
    return Grid(header=list(table.headings), rows=[list(row.texts) for row in table.rows])


def save_grid(path: Path, grid: Grid) -> Path | None:
    """A file that may hold more than the grid, such as a workbook, is first copied. Give the copy."""
    if path.suffix.lower() not in WRITABLE:
        hint = "edit it in a spreadsheet, or save it there as XLSX or CSV"
        raise ArkushError("the workbench cannot write this kind of table", Span(str(path)), hint)
    backup = None
    if version_of(path) and _holds_more(path):
        backup = keep_file(path.parent, f"{path.stem} (before){path.suffix}", read_bytes(path))
    grid.write(path)
    return backup


def _holds_more(path: Path) -> bool:
    table = read_table(path, is_variant_heading)
    return bool(table.sheet or table.above)
