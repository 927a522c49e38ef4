"""All the readings of a typed answer, given the shape that is expected."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from arkush.grading.reading import commas
from arkush.grading.reading.forks import Standing, UnreadableError, every_way
from arkush.grading.reading.layout import FORMULA_GAP, NUMBER_GAP, lay_out
from arkush.grading.reading.shapes import Rows, Shape, read_rows
from arkush.grading.reading.spelling import latin, plain_words, tidy
from arkush.grading.reading.tokens import NUMBER

_SOUGHT = (
    r"(?:(?:корен|точ|розв|мінімум|максимум|екстремум|сідл|стаціонарн|критичн|локальн|дійсн|множин|так|їх)"
    r"\w*+ ?)*"
)
_ABSENT = r"(?:нема|немає|не має|не існує|не існують|відсутн\w+|жодн\w+|нет|ні|порожн\w+|пуст\w+)"
_ABSENT_IN_ENGLISH = (
    r"(?:there (?:are|is) )?(?:none|no(?: [a-z]+){0,3})|(?:the )?empty(?: ?set)?|does not exist|varnothing"
)
_NOTHING = re.compile(latin(f"{_SOUGHT}{_ABSENT} ?{_SOUGHT}|{_ABSENT_IN_ENGLISH}"))
_EMPTY_SIGN = re.compile(r"\{? ?[∅Øø⌀] ?\}?")
_INTERVAL_FORMS = (
    re.compile(r"([^<]+?)<=? ?[^\W\d][\w*]* ?<=?([^<]+)"),
    re.compile(r"\[?(-?\d[\d.,]*) ?- ?(\d[\d.,]*)\]?"),
    re.compile(r"(?:від|from) (.+) (?:до|to) (.+)", re.IGNORECASE),
    re.compile(r"\[?([^;\[\]]+?)\.{2,3}([^;\[\]]+)\]?"),
)
_BEFORE_NAME = re.compile(r"(?<=[\d)\]]) (?=[^\W\d][\w*']* ?=)")
_VALUE_AT = re.compile(r"\b[fy]\w*\(([-\d.,/√π]+)\) ?= ?([-\d.,/√π]*[\dπ])(?=[;,\n]|$)")
_FIRST_NUMBER = re.compile(r"(?<=\s)[-+]?\d(?!.*[=\[(])")
_PROVISO = re.compile(
    r"(?:[,;] ?| (?=\(|при |де |for |where ))"
    r"\(?(?:(?:при|де|for|where) )?\w+ ?(?:≠|!=|[<>]=?)[-±\d.,/; ]+\)?$"
)
_NAMED_NUMBER = re.compile(r"([^\W\d])[^=;,]*= ?(-?\d+(?:[.,]\d+)?)")
_WITH_ERROR = re.compile(r"(.*\d) ?± ?0[.,]0\d*")
_WITH_UNIT = re.compile(r"(.*\d) ?(?:[^\W\d_][^\W\d_]*\.? ?/?){1,3}(?:\^\(?\d\)?)?|(.*\d) ?\([^\W\d]{3,}\)")


@dataclass(frozen=True, slots=True)
class Readings:
    likely: tuple[Rows, ...]
    """These are marked. If their verdicts differ, the answer goes to review."""
    remote: tuple[Rows, ...] = ()
    """If one of these is right and the likely ones are not, the answer goes to review."""
    problem: UnreadableError | None = None
    """Why there is no likely reading."""


@lru_cache(maxsize=2048)
def read_answer(typed: str, shape: Shape) -> Readings:
    text = _prepared(tidy(typed), shape)
    last_side = text.rpartition("=")[2].strip()
    if _EMPTY_SIGN.fullmatch(last_side) or (last_side[:1].isalpha() and _says_nothing(last_side)):
        return Readings(((),))
    found = _Collector(shape)
    try:
        found.read([commas.as_decimal(text)])
        if not (found.has_plain_fit and re.search(r"[;\t\n]", text)):
            found.read(commas.as_thousands(text))
            if not (found.has_plain_fit and shape.kind == "number"):
                found.read(commas.as_separators(text))
        if shape.holds_formulas or (shape.kind == "number" and not found.has_plain_fit):
            guesses = _formula_guesses(text) if shape.holds_formulas else _number_guesses(text)
            found.read((commas.as_decimal(guess)[0], Standing.DOUBTFUL) for guess in guesses)
    except UnreadableError as problem:
        return Readings((), problem=problem.with_traceback(None))
    return found.readings()


def _says_nothing(text: str) -> bool:
    return _NOTHING.fullmatch(plain_words(text)) is not None


def _prepared(text: str, shape: Shape) -> str:
    if shape.kind == "table":
        return _without_headings(text)
    if shape.kind == "number" and (found := _WITH_ERROR.fullmatch(text)):
        return found[1]
    if shape.holds_formulas:
        return _PROVISO.sub("", text)
    if text.count("=") > 1:
        text = _BEFORE_NAME.sub("; ", text)
    if shape.kind == "point-set" and shape.width == 2:
        return _VALUE_AT.sub(r"(\1; \2)", text)
    if shape.kind == "interval":
        for form in _INTERVAL_FORMS:
            if found := form.fullmatch(text):
                return f"{found[1]}; {found[2]}"
    return text


def _without_headings(text: str) -> str:
    lines = [line.strip(" |") for line in text.split("\n") if line.strip("-+=|: \t")]
    while len(lines) > 1 and _is_heading(lines[0]):
        del lines[0]
    if len(lines) == 1 and (first_number := _FIRST_NUMBER.search(lines[0])) and lines[0][0].isalpha():
        lines[0] = lines[0][first_number.start() :]
    return "\n".join(lines).replace("|", "\t")


def _is_heading(line: str) -> bool:
    cells = re.findall(r"[^\s;,|()\[\]{}]+", line)
    numbers = sum(NUMBER.fullmatch(cell.lstrip("+-")) is not None for cell in cells)
    return 2 * numbers < len(cells) and re.search(r"[^\W\deE]", line) is not None


def _formula_guesses(text: str) -> Iterator[str]:
    """The e of `2e-3x` may be Euler's."""
    guess, count = re.subn(r"(?<=\d)e(?=[-+]\d)", " e ", text)
    if count:
        yield guess


def _number_guesses(text: str) -> Iterator[str]:
    """A number with a unit after it, beside another quantity, or with a space at its decimal sign."""
    named = _NAMED_NUMBER.findall(text)
    if len(named) == 2 and named[0][0] != named[1][0]:
        yield from (number for _, number in named)
    if found := _WITH_UNIT.fullmatch(text):
        yield found[1] or found[2]
    yield re.sub(r"(?<=\d) ?([.,]) ?(?=\d)", r"\1", text)


class _Collector:
    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._fitting: list[tuple[Standing, Rows]] = []
        self._misfits: list[tuple[Standing, Rows]] = []
        self._problem: UnreadableError | None = None

    @property
    def has_plain_fit(self) -> bool:
        return any(standing is Standing.PLAIN for standing, _ in self._fitting)

    def read(self, texts: Iterable[tuple[str, Standing]]) -> None:
        shape = self._shape
        gap, spaced = (
            (FORMULA_GAP, Standing.UNLIKELY) if shape.holds_formulas else (NUMBER_GAP, Standing.PLAIN)
        )
        for text, standing in texts:
            has_gaps = shape.kind not in ("number", "expression") and gap.search(text)
            for fork in every_way():
                fork.lower(standing)
                try:
                    layout = lay_out(text, gap if has_gaps and fork.other_way(spaced) else None)
                    rows = read_rows(layout, shape, fork)
                except UnreadableError as problem:
                    self._problem = self._problem or problem.with_traceback(None)
                else:
                    (self._fitting if shape.fits(rows) else self._misfits).append((fork.standing, rows))

    def readings(self) -> Readings:
        likely = _best(self._fitting) or _best(self._misfits)
        remote = tuple(rows for _, rows in self._fitting if rows not in likely)
        return Readings(likely, remote, None if likely else self._problem)


def _best(found: list[tuple[Standing, Rows]]) -> tuple[Rows, ...]:
    if len(found) == 1 and found[0][0] is not Standing.DOUBTFUL:
        return (found[0][1],)
    best = min([Standing.UNLIKELY, *(standing for standing, _ in found)])
    return tuple(dict.fromkeys(rows for standing, rows in found if standing is best))
