"""The manual's page of built-ins, made from the registry: `python -m arkush.evaluation.reference [FILE]`."""

from __future__ import annotations

import inspect
import sys
from pathlib import Path

from arkush.evaluation.registry import Builtin, all_builtins
from arkush.evaluation.symbolic.keywords import KEYWORDS
from arkush.evaluation.symbolic.limits import MAX_DEGREE, MAX_DIGITS, MAX_EXPANDED_TERMS, MAX_FLOAT_DIGITS
from arkush.evaluation.symbolic.render import MAX_TERMS

_INTRODUCTION = """\
# Built-in functions

`python -m arkush.evaluation.reference` makes this page from the functions' own entries, and the tests run
every example. Indices in arguments and results follow `ORIGIN`, which is 0 unless an example sets it.
"""

_SYMBOLIC = f"""\
## Symbolic evaluation

`->` works a formula out exactly. Defined names are replaced by their definitions, other names and range
variables stay symbols, and `x := x` makes x a symbol again. Decimals are exact, and give decimals where these
terminate. A value that only a solver, a random call or a long program can give enters as a number, and the
result then has 15 digits.

Two forms exist only before `->`: the antiderivative `integral(e, x)`, and `limit(e, x, a)`, which takes
`"left"` or `"right"` as a fourth argument. `Find(x, y) ->` needs no guess and gives a column per solution.

| Limit | Size |
|---|---|
| digits of an exact number | {MAX_DIGITS:,} |
| digits after `float` | {MAX_FLOAT_DIGITS} |
| degree of a polynomial | {MAX_DEGREE:,} |
| terms while multiplying out | {MAX_EXPANDED_TERMS:,} |
| terms of a result | {MAX_TERMS} |

Keywords follow the arrow and may be chained, as in `x^2 = 2 -> solve, x, float, 5`.
"""


def _prose(docstring: str | None) -> str:
    return " ".join(inspect.cleandoc(docstring or "").split())


def _literal(value: object) -> str:
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_literal, value))}]"
    if isinstance(value, complex):
        imaginary = f"{abs(value.imag):.10g}i"
        if value.real:
            return f"{value.real:.10g} {'-' if value.imag < 0 else '+'} {imaginary}"
        return f"-{imaginary}" if value.imag < 0 else imaginary
    if isinstance(value, float):
        return f"{value:.10g}"
    return f'"{value}"' if isinstance(value, str) else str(value)


def _entry(function: Builtin) -> str:
    aliases = (
        f" Also written {', '.join(f'`{alias}`' for alias in function.aliases)}." if function.aliases else ""
    )
    examples = "\n".join(f"{source} =   # {_literal(value)}" for source, value in function.examples.items())
    return f"### `{function.signature}`\n\n{_prose(function.doc)}{aliases}\n\n```\n{examples}\n```\n"


def reference_page() -> str:
    topics: dict[str, list[Builtin]] = {}
    for function in sorted(
        all_builtins(), key=lambda entry: (entry.topic.casefold(), entry.name.casefold(), entry.name)
    ):
        topics.setdefault(function.topic[0].upper() + function.topic[1:], []).append(function)
    contents = "".join(
        f"| [{topic}](#{topic.lower().replace(' ', '-')}) | {' '.join(f'`{f.name}`' for f in functions)} |\n"
        for topic, functions in topics.items()
    )
    keywords = " ".join(f"`{name}`" for name in KEYWORDS)
    contents += f"| [Symbolic evaluation](#symbolic-evaluation) | {keywords} |\n"
    parts = [_INTRODUCTION, f"| Topic | Names |\n|---|---|\n{contents}"]
    for topic, functions in topics.items():
        parts += [f"## {topic}\n", *map(_entry, functions)]
    parts += [_SYMBOLIC, "".join(f"- {_prose(keyword.__doc__)}\n" for keyword in KEYWORDS.values())]
    return "\n".join(parts)


if __name__ == "__main__":
    target = Path(sys.argv[1] if sys.argv[1:] else "docs/functions.md")
    target.write_text(reference_page(), encoding="utf-8", newline="\n")
