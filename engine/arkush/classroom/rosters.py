"""Reading a roster, and adding its students to those that the class already has."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from arkush.classroom.headings import PERSON_ROLES, Role, identity_in, role_columns, role_of
from arkush.classroom.people import code_key, email_key, name_key, short_keys
from arkush.classroom.records import Identity, Student
from arkush.language.diagnostics import ArkushError, Diagnostic, Span
from arkush.tables.files import UnusableFile
from arkush.tables.reader import read_tables
from arkush.tables.records import Row, Table
from arkush.tables.values import variant_number

_NUMBERING = re.compile(r"^\d+[.)]?(\s+|$)|^\d+[.)](?=\D)")
_FOOTER = re.compile(r"(всього|усього|разом|итого|всего|total)\b", re.IGNORECASE)
_LIST_TITLE = re.compile(r"(список|група|группа|group|roster|list of)\b|(студенти|students)$", re.IGNORECASE)
_HEADINGS_HINT = "head the column of names with `student` or `ПІБ`"


@dataclass(frozen=True, slots=True)
class Entry:
    identity: Identity
    span: Span
    variant: int | None = None


def read_roster(path: Path, problems: list[Diagnostic]) -> list[Entry]:
    """The students of every sheet that has a column of names, or of a bare list."""
    tables = read_tables(path, lambda heading: role_of(heading) is not None)
    headed = [table for table in tables if PERSON_ROLES & role_columns(table).keys()]
    entries = [entry for table in headed for entry in _entries(table, problems)]
    if not headed:
        entries = _bare_list(tables[0], problems)
    if not entries:
        raise UnusableFile("the roster has no students", Span(str(path)), _HEADINGS_HINT)
    return _without_repeats(entries, problems)


def _entries(table: Table, problems: list[Diagnostic]) -> list[Entry]:
    columns, entries = role_columns(table), []
    for row in table.rows:
        span, identity = Span(table.file, row.number), identity_in(row, columns)
        if row.problem and row.problem.severity == "error":
            raise UnusableFile(row.problem.message, row.problem.span, row.problem.hint)
        if row.texts == table.headings:
            continue
        if str(identity) and not _FOOTER.match(identity.name):
            entries.append(Entry(identity, span, _stated_variant(table, row, columns)))
        elif any(text and not text.isdigit() for text in row.texts):
            problems.append(Diagnostic("the row names no student and is left out", span, None, "warning"))
    return entries


def _stated_variant(table: Table, row: Row, columns: dict[Role, int]) -> int | None:
    if "variant" not in columns or not (cell := row.cells[columns["variant"]]).text.strip("-–—"):
        return None
    if (number := variant_number(cell.text)) is None:
        hint = "write a whole number, or leave the cell empty to have one assigned"
        raise ArkushError(f"`{cell.text}` is not a variant's number", table.span(cell), hint)
    return number


def _bare_list(table: Table, problems: list[Diagnostic]) -> list[Entry]:
    """Names with no header: one a row, perhaps numbered, perhaps with an e-mail."""
    entries: list[Entry] = []
    for row in (*table.above, table.header, *table.rows):
        span, texts = Span(table.file, row.number), [text for text in row.texts if text]
        emails = [text for text in texts if "@" in text[1:]]
        words = [_NUMBERING.sub("", texts[0]), *texts[1:]] if texts else []
        words = [word for word in words if word and word not in emails]
        is_shifted = row.problem is not None and row.problem.severity == "error"
        if is_shifted or (len(words) > 1 and any(c.isdigit() for word in words for c in word)):
            raise UnusableFile(
                "no column of the roster is headed as the students' names", span, _HEADINGS_HINT
            )
        name = " ".join(" ".join(words).split())
        if _FOOTER.match(name) or (not entries and _LIST_TITLE.match(name)):
            problems.append(Diagnostic(f"`{name}` is not taken for a student", span, None, "warning"))
        elif name or emails:
            entries.append(Entry(Identity(name=name, email=emails[0] if emails else ""), span))
    return entries


def _without_repeats(entries: Sequence[Entry], problems: list[Diagnostic]) -> list[Entry]:
    """A repeated name with the same e-mail or id is one person. With neither, it may be two."""
    kept: dict[object, Entry] = {}
    for position, entry in enumerate(entries):
        who = entry.identity
        key = (name_key(who.name), email_key(who.email), who.id) if who.email or who.id else position
        first = kept.setdefault(key, entry)
        if first is not entry:
            message = f"`{who}` is already in row {first.span.line}"
            if entry.variant != first.variant:
                raise ArkushError(f"{message}, with another variant", entry.span, "delete one of the rows")
            problems.append(Diagnostic(message, entry.span, "the student is counted once", "warning"))
    return list(kept.values())


def enrol(
    known: Sequence[Student], entries: Sequence[Entry], problems: list[Diagnostic]
) -> tuple[tuple[Student, ...], list[Student]]:
    """The whole class with the roster taken in, and the student of each entry."""
    students = {student.key: student for student in known}
    pairs, keys = _recognize(known, [entry.identity for entry in entries]), []
    for position, entry in enumerate(entries):
        old = pairs.get(position) or Student(key=f"s{len(students) + 1}")
        students[old.key] = _updated(old, entry.identity)
        keys.append(old.key)
    _tag_namesakes(students)
    for key, entry in zip(keys, entries, strict=True):
        if students[key].tag:
            message = f"`{entry.identity}` has a namesake, and is called `{students[key].label}`"
            problems.append(Diagnostic(message, entry.span, "delete the row if it is a repeat", "warning"))
    return tuple(students.values()), [students[key] for key in keys]


def _updated(old: Student, new: Identity) -> Student:
    name = old.name if not new.name or name_key(new.name) in short_keys(old.name) else new.name
    renamed = old.name and name_key(name) != name_key(old.name)
    return replace(
        old,
        name=name,
        group=new.group or old.group,
        email=new.email or old.email,
        id=new.id or old.id,
        aliases=(*old.aliases, old.name) if renamed else old.aliases,
    )


def _codes(who: Identity) -> tuple[str, str, str]:
    return email_key(who.email), code_key(who.id), code_key(who.group)


def _agree(old: Identity, new: Identity) -> bool:
    return all(a == b or not a or not b for a, b in zip(_codes(old), _codes(new), strict=True))


def _recognize(known: Sequence[Student], people: Sequence[Identity]) -> dict[int, Student]:
    """The known students among a roster's people, by position. The surest likeness is tried first."""
    pairs: dict[int, Student] = {}

    def pair_by(
        keys_of: Callable[[Identity], set[object]], fits: Callable[[Student, Identity], bool]
    ) -> None:
        taken, waiting = {student.key for student in pairs.values()}, defaultdict(list)
        for student in known:
            for key in filter(None, keys_of(student)):
                waiting[key].append(student)
        for position, who in enumerate(people):
            candidates = (s for key in keys_of(who) for s in waiting[key] if s.key not in taken)
            if position not in pairs and (found := next((s for s in candidates if fits(s, who)), None)):
                pairs[position] = found
                taken.add(found.key)

    def names(who: Identity) -> set[object]:
        return {name_key(who.name)}

    def differ_by_patronymic(old: Student, new: Identity) -> bool:
        shortened = name_key(new.name) in short_keys(old.name) or name_key(old.name) in short_keys(new.name)
        return shortened and _agree(old, new)

    def share_most_of_a_name(old: Student, new: Identity) -> bool:
        shared = set(name_key(old.name)) & set(name_key(new.name))
        return not old.name or not new.name or len(shared) >= 2

    pair_by(names, lambda old, new: _codes(old) == _codes(new))
    pair_by(lambda who: {email_key(who.email)}, lambda old, new: True)
    pair_by(names, _agree)
    pair_by(lambda who: {*names(who), *short_keys(who.name)}, differ_by_patronymic)
    # In a new edition of the same list, a name with another group or id is still the same person.
    known_names = {name_key(student.name) for student in known}
    if sum(name_key(who.name) in known_names for who in people) > max(1, len(people) / 2):
        pair_by(names, lambda old, new: True)
    pair_by(lambda who: {code_key(who.id)}, share_most_of_a_name)
    return pairs


def _tag_namesakes(students: dict[str, Student]) -> None:
    """Tags once given stay, since they are printed on sheets and forms."""
    namesakes = defaultdict(list)
    for student in students.values():
        namesakes[name_key(str(student))].append(student)
    for alike in (group for group in namesakes.values() if len(group) > 1):
        groups = Counter(student.group for student in alike)
        for number, student in enumerate(alike, 1):
            tag = student.group if student.group and groups[student.group] == 1 else str(number)
            students[student.key] = replace(student, tag=student.tag or tag)
