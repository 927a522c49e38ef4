import re
from pathlib import Path

import pytest
from math_lines import run

PAGE = (Path(__file__).parents[2] / "docs" / "language.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "example", re.findall(r"```arkush\n(.*?)```", PAGE, re.DOTALL), ids=lambda text: text[:12]
)
def test_the_examples_of_the_language_page_run(example):
    values, problems = run(example)
    assert values
    assert problems == []
