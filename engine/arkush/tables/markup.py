"""What the XML of an XLSX or ODS file says and calamine leaves out.

Calamine gives an error cell as an empty one and `0417` as 417, and it allocates the whole rectangle up
to the farthest cell. One pass over the XML finds those cells and checks the size first.
"""

import posixpath
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring, iterparse

from arkush.tables.records import check_size

UNCALCULATED = "#FORMULA!"


@dataclass(slots=True)
class SheetNotes:
    """Cells are keyed by row and column, from 1."""

    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    padded_digits: dict[tuple[int, int], int] = field(default_factory=dict)


def padded_digits(number_format: str) -> int:
    """4 for the format `0000`, which shows 417 as 0417; otherwise 0."""
    return len(number_format) if re.fullmatch("00+", number_format) else 0


def xlsx_notes(archive: ZipFile, file: str) -> dict[str, SheetNotes]:
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
    paddings = _xlsx_paddings(archive)
    notes = {}
    for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        member = posixpath.normpath(targets.get(_attributes(sheet).get("id"), "")).lstrip("/")
        if member in archive.namelist():
            notes[sheet.get("name", "")] = _xlsx_sheet(archive, member, paddings, file)
    return notes


def _xlsx_paddings(archive: ZipFile) -> dict[str, int]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = fromstring(archive.read("xl/styles.xml"))
    codes = {f.get("numFmtId"): f.get("formatCode", "") for f in styles.iterfind("{*}numFmts/{*}numFmt")}
    formats = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): padded_digits(codes.get(style.get("numFmtId"), "")) for index, style in formats}


def _xlsx_sheet(archive: ZipFile, member: str, paddings: Mapping[str, int], file: str) -> SheetNotes:
    notes, row, width = SheetNotes(), 0, 0
    with archive.open(member) as stream:
        for _, element in iterparse(stream):
            if _local(element.tag) != "row":
                continue
            row, column = int(element.get("r", row + 1)), 0
            for cell in element:
                column = _column_number(cell.get("r", "")) or column + 1
                parts = {_local(part.tag): part.text for part in cell}
                if not parts:
                    continue
                width = max(width, column)
                check_size(file, row, width)
                if cell.get("t") == "e":
                    notes.errors[row, column] = parts.get("v") or "#VALUE!"
                elif "f" in parts and not parts.get("v") and cell.get("t") != "str":
                    notes.errors[row, column] = f"={parts['f']}" if parts["f"] else UNCALCULATED
                elif digits := paddings.get(cell.get("s", "")):
                    notes.padded_digits[row, column] = digits
            element.clear()
    return notes


def ods_notes(archive: ZipFile, file: str) -> dict[str, SheetNotes]:
    content = fromstring(archive.read("content.xml"))
    paddings = _ods_paddings(content)
    tables = content.iterfind("{*}body/{*}spreadsheet/{*}table")
    return {_attributes(table).get("name", ""): _ods_sheet(table, paddings, file) for table in tables}


def _ods_paddings(content: Element) -> dict[str, int]:
    digits = {
        _attributes(style).get("name"): int(_attributes(number).get("min-integer-digits", 0))
        for style in content.iterfind("{*}automatic-styles/{*}number-style")
        for number in style.iterfind("{*}number")
    }
    styles = map(_attributes, content.iterfind("{*}automatic-styles/{*}style"))
    return {style.get("name", ""): digits.get(style.get("data-style-name", ""), 0) for style in styles}


def _ods_sheet(table: Element, paddings: Mapping[str, int], file: str) -> SheetNotes:
    notes, row, width = SheetNotes(), 1, 0
    for element in table.iterfind(".//{*}table-row"):
        rows = range(row, row + int(_attributes(element).get("number-rows-repeated", 1)))
        column = 1
        for cell in element:
            given = _attributes(cell)
            columns = range(column, column + int(given.get("number-columns-repeated", 1)))
            column = columns.stop
            if "value-type" not in given:
                continue
            width = max(width, column - 1)
            check_size(file, rows.stop - 1, width)
            places = ((r, c) for r in rows for c in columns)
            if any(_local(key) == "value-type" and value == "error" for key, value in cell.attrib.items()):
                notes.errors.update(dict.fromkeys(places, "".join(cell.itertext()).strip() or "#VALUE!"))
            elif (digits := paddings.get(given.get("style-name", ""), 0)) > 1:
                notes.padded_digits.update(dict.fromkeys(places, digits))
        row = rows.stop
    return notes


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.attrib.items()}


def _column_number(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789")[:4].upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number
