"""Text regions as Markdown in which the author's own signs stay text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from xml.etree.ElementTree import Element

from arkush.exchange.mathcad.pieces import Paragraphs
from arkush.worksheet.prose import escape_markdown

_SCRIPTS = {
    "sub": ("_", dict(zip("0123456789+-=()", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎", strict=True))),
    "sup": ("^", dict(zip("0123456789+-=()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾", strict=True))),
}
_LATIN, _GREEK = "abgdezhqiklmnxoprstufjcyw", "αβγδεζηθικλμνξοπρστυφφχψω"
_SYMBOL_FONT = str.maketrans(_LATIN + _LATIN.upper(), _GREEK + _GREEK.upper())
_HEADINGS = {"Title": "# ", "Heading 1": "# ", "Subtitle": "## ", "Heading 2": "## ", "Heading 3": "### "}


@dataclass(frozen=True, slots=True)
class _Look:
    bold: bool = False
    italic: bool = False
    greek: bool = False


def read_text(text: Element) -> Iterator[Paragraphs | Element]:
    """The paragraphs, and between them the regions that stand inside the text."""
    for paragraph in text:
        runs: list[tuple[_Look, str]] = []
        for part in (*_parts(paragraph, _Look()), None):
            if isinstance(part, tuple):
                runs.append(part)
                continue
            if markdown := _markdown(runs):
                yield Paragraphs(_opening(paragraph) + markdown)
            runs = []
            if part is not None and part.tag == "region":
                yield part


def plain_paragraph(words: str) -> Paragraphs:
    return Paragraphs(escape_markdown(" ".join(words.split())))


def _opening(paragraph: Element) -> str:
    is_item = paragraph.get("list-style-type", "inherit") not in ("inherit", "none")
    return "- " if is_item else _HEADINGS.get(paragraph.get("style", ""), "")


def _parts(element: Element, outer: _Look) -> Iterator[tuple[_Look, str] | Element]:
    if element.tag in ("region", "br"):
        yield element
    elif element.tag in ("sp", "tab"):
        yield outer, " "
    elif element.tag in _SCRIPTS and element.find(".//region") is None:
        sign, small = _SCRIPTS[element.tag]
        words = "".join(element.itertext()).strip()
        yield outer, "".join(map(small.__getitem__, words)) if set(words) <= set(small) else sign + words
    else:
        look = replace(
            outer,
            bold=outer.bold or element.tag == "b",
            italic=outer.italic or element.tag == "i",
            greek=element.get("family", "Symbol" * outer.greek) == "Symbol",
        )
        yield from _words(element.text, look)
        for child in element:
            yield from _parts(child, look)
            yield from _words(child.tail, look)


def _words(text: str | None, look: _Look) -> Iterator[tuple[_Look, str]]:
    # White space with a line break in it is the file's own indentation.
    if text and not (text.isspace() and "\n" in text):
        yield replace(look, greek=False), text.translate(_SYMBOL_FONT) if look.greek else text


def _markdown(runs: list[tuple[_Look, str]]) -> str:
    merged = [(look, "".join(text for _, text in group)) for look, group in groupby(runs, lambda run: run[0])]
    written = ""
    for position, (look, text) in enumerate(merged):
        before = written[-1:] + text[:1]
        after = text[-1:] + "".join(other[:1] for _, other in merged[position + 1 : position + 2])
        # Markdown's stars work only at the edge of a word; inside one, the stress is left out.
        stands_apart = all(len(edge) < 2 or re.search(r"\s", edge) for edge in (before, after))
        stars = "*" * (2 * look.bold + look.italic) if stands_apart and text.strip() else ""
        lead, tail = " " * text[:1].isspace(), " " * text[-1:].isspace()
        written += f"{lead}{stars}{plain_paragraph(text).markdown}{stars}{tail}"
    return " ".join(written.split())
