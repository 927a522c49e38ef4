"""The gaps of a cloze question, in Moodle's own syntax."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import lcm

from arkush.exchange.moodle.markup import html_text
from arkush.grading.tolerance import Band
from arkush.grading.writing import rounded, write_number

_STORED_DIGITS = 14
_TOLERANCE_DIGITS = 10
_HEAVIEST_QUESTION = 99_999
"""Moodle stores a question's mark with five digits before the point."""
_WIDEST_NUMBER = "%0%-1.2345678901234e-99:0"
"""A box is as wide as its longest option, so without this wrong one a narrow box would betray a short key."""


@dataclass(frozen=True, slots=True)
class Gap:
    kind: str
    options: tuple[str, ...]

    def written(self, weight: int) -> str:
        return f"{{{weight}:{self.kind}:{'~'.join(self.options)}}}"


IDLE_NUMBER = Gap("NUMERICAL", ("=0:0", _WIDEST_NUMBER))
"""For a gap of no weight."""


def number_gap(right: Iterable[Band]) -> Gap:
    return Gap("NUMERICAL", (*dict.fromkeys(map(_number_option, right)), _WIDEST_NUMBER))


def choice_gap(options: Iterable[tuple[str, bool]]) -> Gap:
    """A drop-down list of wordings, each with whether it is right."""
    return Gap("MULTICHOICE", tuple("=" * is_right + _wording(text) for text, is_right in options))


def without_key(gap: Gap) -> Gap:
    """One that looks the same, for a question that a variant does not ask."""
    if gap.kind == "NUMERICAL":
        return IDLE_NUMBER
    return Gap(gap.kind, tuple("=" + option.removeprefix("=") for option in gap.options))


def whole_weights(points: Sequence[Fraction]) -> tuple[list[int], bool]:
    """Whole numbers in the proportion of the points, and whether that proportion is exact."""
    scale = Fraction(lcm(*(share.denominator for share in points)))
    is_exact = sum(points) * scale <= _HEAVIEST_QUESTION
    if not is_exact:
        scale = (_HEAVIEST_QUESTION - len(points)) / sum(points, Fraction(0))
    return [max(round(share * scale), 1) if share else 0 for share in points], is_exact


def _number_option(right: Band) -> str:
    centre = rounded(Fraction(0) if right.may_be_zero else right.centre, _STORED_DIGITS)
    # Rounding the key must not move it out of its own tolerance.
    reach = max(right.high - right.centre, 2 * abs(Fraction(centre) - right.centre))
    return f"={write_number(centre, 'en')}:{write_number(rounded(reach, _TOLERANCE_DIGITS), 'en')}"


def _wording(text: str) -> str:
    """The parser decodes entities once, and what is left is shown as HTML."""
    shown = re.sub("^[=%]", lambda mark: f"&#{ord(mark[0])};", html_text(" ".join(text.split())))
    return shown.replace("&", "&amp;").replace("#", r"\#")
