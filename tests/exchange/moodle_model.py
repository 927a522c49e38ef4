"""A small model of how Moodle 4.5 reads, shows and marks a cloze question. It imports nothing of arkush.

The rules are those of question/type/multianswer, question/type/numerical and filter/mathjaxloader.
"""

import html
import re
from dataclasses import dataclass
from xml.etree import ElementTree

_START = re.compile(
    r"\{(\d*):(NUMERICAL|NM|MULTICHOICE(?:_[VHS]+)?|MC[VHS]*|SHORTANSWER(?:_C)?|SAC?|MWC?|MULTIRESPONSE\w*|MR[HS]*):"
)
_NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"


@dataclass
class Option:
    credit: float
    text: str
    tolerance: float = 0


@dataclass
class Gap:
    weight: int
    is_number: bool
    options: list

    @property
    def box_width(self):
        return max(len(option.text) for option in self.options)

    def credit(self, typed):
        if not self.is_number:
            return next((option.credit for option in self.options if option.text == typed), 0)
        found = re.match(r"[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?", typed.replace(" ", "").lower())
        for option in self.options if found else ():
            key = float(option.text)
            reach = option.tolerance + 1e-14 * max(1, abs(key))
            if key - reach <= float(found[0]) <= key + reach:
                return option.credit
        return 0


@dataclass
class Question:
    name: str
    shown: str
    """The HTML that a student gets, with `[gap]` for each gap."""
    gaps: list
    files: dict

    def share(self, typed):
        earned = sum(gap.weight * gap.credit(text) for gap, text in zip(self.gaps, typed, strict=True))
        return earned / sum(gap.weight for gap in self.gaps)

    @property
    def formulas(self):
        return [
            html.unescape(found[1]) for found in re.finditer(r"\\[(\[](.*?)\\[)\]]", self.shown, re.DOTALL)
        ]


def imported(path):
    """The category's path and the questions. Raises where Moodle would refuse the file or garble it."""
    category, *questions = ElementTree.parse(path).getroot()
    assert category.get("type") == "category"
    levels = re.split("(?<!/)/(?!/)", category.findtext("category/text"))
    return [level.replace("//", "/") for level in levels], [_question(element) for element in questions]


def _question(element):
    assert element.get("type") == "cloze" and element.find("questiontext").get("format") == "html"
    text, gaps = element.findtext("questiontext/text"), []
    assert not re.search(r"\{#\d+\}", text), "Moodle's own placeholder"
    while start := _START.search(text):
        body, rest = _split(text[start.end() :], "}", 1)
        gaps.append(_gap(start, body))
        text = text[: start.start()] + "[gap]" + rest
    assert gaps and 0 < sum(gap.weight for gap in gaps) < 100_000
    # The MathJax filter escapes whatever tags stand between an opening brace and the next closing one.
    assert not any(re.search("[<>]", braced) for braced in re.findall(r"\{[^}]+\}", text))
    files = {file.get("name"): file.text for file in element.iterfind("questiontext/file")}
    return Question(element.findtext("name/text"), text, gaps, files)


def _split(text, mark, most=0):
    return re.split(rf"(?<!\\)(?<!&)(?<!&amp;){mark}", text, maxsplit=most)


def _gap(start, body):
    is_number, options = start[2] in ("NUMERICAL", "NM"), []
    for alternative in _split(body, "~"):
        mark, text = re.fullmatch(r"(=|%-?\d+%)?(.+)", _split(alternative, "#")[0], re.DOTALL).groups()
        credit = 1 if mark == "=" else int(mark.strip("%")) / 100 if mark else 0
        if is_number:
            key, tolerance = re.fullmatch(f"({_NUMBER})(?::({_NUMBER}))?", text).groups()
            options.append(Option(credit, f"{float(key):.14g}", float(tolerance or 0)))
        else:
            stored = html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")
            assert "<" not in stored, "an option is shown as HTML"
            options.append(Option(credit, html.unescape(stored).replace("\u2060", "")))
    assert any(option.credit == 1 for option in options) and (is_number or len(options) > 1)
    return Gap(int(start[1] or 1), is_number, options)
