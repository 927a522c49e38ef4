"""Finding the header among title rows."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import TypeAlias

IsHeading: TypeAlias = Callable[[str], bool]

SAMPLE_ROWS = 100


def find_header(rows: Sequence[Sequence[str]], is_heading: IsHeading | None) -> tuple[int, int]:
    """The header's index among rows that are not empty, and how many known headings it holds."""
    sample = rows[:SAMPLE_ROWS]
    filled = [sum(1 for text in row if text.strip()) for row in sample]
    if is_heading:
        known = [len({text for text in row if text.strip() and is_heading(text.strip())}) for row in sample]
        # A title such as `Група | КН-21` holds a known word too, but is narrower than the header.
        best = max(range(len(sample)), key=lambda index: (known[index], filled[index]))
        if known[best]:
            return best, known[best]
    counts = Counter(filled)
    usual = max(counts, key=lambda width: (counts[width], width))
    return next(index for index, width in enumerate(filled) if width >= usual), 0
