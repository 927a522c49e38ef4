"""Reading answers: one table, many, or a folder of the students' own forms."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import TypeAlias

from arkush.classroom.answer_columns import AnswerColumns
from arkush.classroom.executors import Batch, Progress, silent
from arkush.classroom.headings import PERSON_ROLES, Role, identity_in, role_columns
from arkush.classroom.pasted_tables import gather_pasted
from arkush.classroom.records import Identity, Student, Submission
from arkush.classroom.timestamps import looks_american, month_comes_first, parse_time
from arkush.language.diagnostics import ArkushError, Diagnostic, Span, did_you_mean
from arkush.tables.files import UnusableFile
from arkush.tables.reader import read_tables
from arkush.tables.records import Row, Table
from arkush.worksheet.loading import Worksheet
from arkush.worksheet.records import Question

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
WORK_SUFFIXES = (".xmcd", ".xmcdz", ".mcd", ".mcdx", ".yaml", ".yml")
GRADEBOOK = "gradebook"
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")


@dataclass(frozen=True, slots=True)
class Course:
    """What a reader of the students' own worksheets needs to know."""

    worksheet: Worksheet
    questions: Sequence[Question]
    students: Sequence[Student]
    """Empty without a class."""
    timeout: float
    batch: Batch


WorkReader: TypeAlias = Callable[[Sequence[Path], Course, list[Diagnostic]], list[Submission]]
DownloadReader: TypeAlias = Callable[
    [Sequence[Path], Course, list[Diagnostic]], tuple[list[Submission], list[Path]]
]
"""Reads the paths that a learning system gave, and hands back the others."""


def read_submissions(
    paths: Sequence[Path],
    questions: Sequence[Question],
    problems: list[Diagnostic],
    progress: Progress = silent,
    read_work: Callable[[Sequence[Path]], list[Submission]] | None = None,
) -> list[Submission]:
    """A file that cannot be read is a problem and stops no other, unless it is the only one."""
    work_suffixes = WORK_SUFFIXES if read_work else ()
    suffixes = (*TABLE_SUFFIXES, *work_suffixes)
    found = dict.fromkeys(file.absolute() for path in paths for file in _files(path, suffixes, problems))
    works = [file for file in found if file.suffix.lower() in work_suffixes]
    files = [file for file in found if file.suffix.lower() not in work_suffixes]
    columns, submissions = AnswerColumns(questions), read_work(works) if read_work else []
    for done, file in enumerate(files):
        progress("Reading", done, len(files))
        try:
            submissions += _read_file(file, columns, problems)
        except ArkushError as error:
            if len(found) == 1:
                raise
            problems.append(error.diagnostic)
    if files:
        progress("Reading", len(files), len(files))
    return submissions


def _files(path: Path, suffixes: Sequence[str], problems: list[Diagnostic]) -> Iterator[Path]:
    if not path.exists():
        raise UnusableFile("there is no such file or folder", Span(str(path)), "check the name")
    if not path.is_dir():
        yield path
        return
    files = [file for file in sorted(path.rglob("*")) if file.is_file() and not is_litter(file, path)]
    if not any(file.suffix.lower() in suffixes for file in files):
        raise UnusableFile(
            "the folder holds no tables", Span(str(path)), "answers are XLSX, ODS or CSV files, or worksheets"
        )
    for file in files:
        if file.suffix.lower() in suffixes:
            yield file
        else:
            problems.append(
                Diagnostic("this is not a table, and is left out", Span(str(file)), None, "warning")
            )


def is_litter(file: Path, folder: Path) -> bool:
    hidden = any(part.startswith((".", "~$", "__MACOSX")) for part in file.relative_to(folder).parts)
    return hidden or file.name.lower() in _SYSTEM_FILES or f"-{GRADEBOOK}" in file.stem


def _read_file(path: Path, columns: AnswerColumns, problems: list[Diagnostic]) -> list[Submission]:
    sheets = [(table, columns.find(table, problems)) for table in read_tables(path, columns.is_heading)]
    answered = [(table, found, role_columns(table, found.values())) for table, found in sheets if found]
    # Where a sheet names its students, one that does not is a guide or rough work.
    named = [sheet for sheet in answered if PERSON_ROLES & sheet[2].keys()]
    if not answered:
        raise columns.expected(str(path))
    submissions = []
    for table, found, roles in named or answered[:1]:
        problems += _missing_columns(table, columns.questions, found, roles)
        for question in columns.questions:
            if question.kind == "table" and question.name in found:
                table = gather_pasted(table, found[question.name], found.values())
        times = _times(table, roles, problems)
        rows = (row for row in table.rows if row.texts != table.headings)
        submissions += [_submission(table, row, found, roles, times.get(row.number)) for row in rows]
        problems += (row.problem for row in table.rows if row.problem and row.problem.severity == "warning")
    submissions = [one for one in submissions if str(one.identity) or not one.is_blank or one.fault]
    if not submissions:
        problems.append(Diagnostic("the table has no rows of answers", Span(str(path)), None, "warning"))
    if len(submissions) == 1 and not str(submissions[0].identity):
        return [replace(submissions[0], identity=Identity(name=path.stem.replace("_", " ")))]
    return submissions


def _missing_columns(
    table: Table, questions: Sequence[Question], found: Mapping[str, int], roles: Mapping[Role, int]
) -> Iterator[Diagnostic]:
    used = {*found.values(), *roles.values()}
    spare = [heading for index, heading in enumerate(table.headings) if index not in used]
    for question in questions:
        if question.name not in found and not question.optional:
            message = f"there is no column `{question.name}`, so that answer is blank in every row"
            hint = did_you_mean(question.name, spare)
            yield Diagnostic(message, Span(table.file, table.header.number), hint, "warning")


def _times(table: Table, roles: Mapping[Role, int], problems: list[Diagnostic]) -> dict[int, datetime]:
    cells = [row.cells[roles["time"]] for row in table.rows] if "time" in roles else []
    month_first = month_comes_first(cell.text for cell in cells)
    if month_first is None:
        month_first = looks_american(cell.text for cell in cells)
        message = (
            f"the dates are ambiguous, and are read as {'month/day' if month_first else 'day/month'}/year"
        )
        hint = "if that is wrong, download the table as XLSX, or write dates as 2027-03-15"
        problems.append(Diagnostic(message, table.span(cells[0]), hint, "warning"))
    times = {}
    for cell in cells:
        if moment := cell.moment or parse_time(cell.text, month_first=month_first):
            times[cell.row] = moment.replace(microsecond=0)
    if unread := [cell for cell in cells if cell.text and cell.row not in times]:
        message = f"cannot read the time `{unread[0].text}` ({len(unread)} such in the column)"
        problems.append(Diagnostic(message, table.span(unread[0]), "write it as 2027-03-15 18:00", "warning"))
    return times


def _submission(
    table: Table, row: Row, found: Mapping[str, int], roles: Mapping[Role, int], time: datetime | None
) -> Submission:
    cells = {name: row.cells[index] for name, index in found.items()}
    shifted = row.problem if row.problem and row.problem.severity == "error" else None
    return Submission(
        identity=identity_in(row, roles),
        answers={name: cell.text for name, cell in cells.items() if cell.text},
        file=table.file,
        row=row.number,
        variant=row.cells[roles["variant"]].text if "variant" in roles else "",
        time=time,
        dates=tuple(name for name, cell in cells.items() if cell.kind == "date"),
        errors=tuple(name for name, cell in cells.items() if cell.kind == "error"),
        fault=f"{shifted.message}; {shifted.hint}" if shifted else "",
    )
