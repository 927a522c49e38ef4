"""Every registered built-in: its entry, its examples, and its place on the reference page."""

from pathlib import Path

import pytest
from math_lines import shown

from arkush.evaluation.reference import reference_page
from arkush.evaluation.registry import all_builtins

BUILTINS = all_builtins()
EXAMPLES = [
    pytest.param(source, expected, id=f"{entry.name}-{number}")
    for entry in BUILTINS
    for number, (source, expected) in enumerate(entry.examples.items())
]


def agrees(value, expected):
    if isinstance(expected, list | tuple):
        return isinstance(value, list) and len(value) == len(expected) and all(map(agrees, value, expected))
    return value == (expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-8, abs=1e-8))


@pytest.mark.parametrize(("source", "expected"), EXAMPLES)
def test_example(source, expected):
    value = shown(f"{source} =")
    assert agrees(value, expected), value


def test_every_builtin_has_a_description_and_an_example_that_names_it():
    lacking = [
        entry.name
        for entry in BUILTINS
        if not entry.doc or not any(f"{entry.name}(" in source for source in entry.examples)
    ]
    assert not lacking


def test_the_reference_page_is_current():
    page = Path(__file__).parents[2] / "docs" / "functions.md"
    assert page.read_text(encoding="utf-8") == reference_page(), "run python -m arkush.evaluation.reference"
