"""Physical lines to logical lines, each with the lines that are indented under it."""

import re
from dataclasses import dataclass, field
from textwrap import dedent

from arkush.language.source import Source
from arkush.language.tokens import CLOSERS, OPENERS, Token, tokenize

_UNFINISHED = frozenset({"+", "-", "*", "/", "^", ",", "and", "or"})


@dataclass(slots=True)
class Entry:
    tokens: list[Token]
    indent: int
    rows: list[str]
    body: list["Entry"] = field(default_factory=list)

    @property
    def text(self) -> str:
        """The line as typed, with its body."""
        rows: list[str] = []
        pending = [self]
        while pending:
            entry = pending.pop()
            rows += entry.rows
            pending += reversed(entry.body)
        return dedent("\n".join(rows)).strip()


def outline(source: Source) -> list[Entry]:
    top: list[Entry] = []
    ancestors: list[Entry] = []
    for entry in _logical_lines(source):
        while ancestors and ancestors[-1].indent >= entry.indent:
            ancestors.pop()
        (ancestors[-1].body if ancestors else top).append(entry)
        ancestors.append(entry)
    return top


def _logical_lines(source: Source) -> list[Entry]:
    lines: list[Entry] = []
    depth = 0
    for row, text in enumerate(re.split(r"\r\n|\r|\n", source.text)):
        tokens = tokenize(source, row, text)
        if not tokens:
            continue
        spaced = text.expandtabs(4)
        entry = Entry(tokens, len(spaced) - len(spaced.lstrip()), [text])
        if lines and _continues(lines[-1], entry, depth):
            lines[-1].tokens += tokens
            lines[-1].rows.append(text)
        else:
            lines.append(entry)
            depth = 0
        depth += sum((token.kind in OPENERS) - (token.kind in CLOSERS) for token in tokens)
    return lines


def _continues(line: Entry, following: Entry, depth: int) -> bool:
    """A line goes on inside brackets or after an operator, but never swallows the next statement."""
    kinds = [token.kind for token in following.tokens]
    if ":=" in kinds or "<-" in kinds:
        return False
    is_deeper = following.indent > line.indent
    if depth > 0:
        return is_deeper or kinds[0] in CLOSERS or line.tokens[-1].kind in {",", *OPENERS}
    return is_deeper and line.tokens[-1].kind in _UNFINISHED
