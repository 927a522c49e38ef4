from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from arkush.typeset.formulas import plain_text
from arkush.typeset.numbers import format_number
from arkush.typeset.style import Style

CASES = [
    (0.02**3, 6, "8·10⁻⁶"),
    (1.6e-19, 6, "1.6·10⁻¹⁹"),
    (-1e-17, 3, "−10⁻¹⁷"),
    (-0.0, 3, "0"),
    (-0.0004, 1, "−0.0004"),
    (0.1 + 0.2, 6, "0.3"),
    (2 / 3, 3, "0.667"),
    (0.125, 2, "0.13"),
    (2.675, 3, "2.68"),
    (0.9999999, 6, "1"),
    (99.99999, 4, "100"),
    (123456789012345.0, 3, "123456789012345"),
    (1e15, 6, "1000000000000000"),
    (2e15, 6, "2·10¹⁵"),
    (1234567.89, 6, "1.23457·10⁶"),
    (1e307, 6, "∞"),
    (-1e307, 6, "−∞"),
    (5e-324, 6, "5·10⁻³²⁴"),
    (1 - 2.5j, 6, "1 − 2.5i"),
    (-1j, 6, "−i"),
    (complex(-0.0, 2), 6, "2i"),
    (complex(3, 0), 6, "3"),
    (Fraction(-1, 3), 6, "−1/3"),
    (Fraction(4), 6, "4"),
    (7, 6, "7"),
]


@pytest.mark.parametrize(("value", "digits", "expected"), CASES)
def test_a_number_is_the_same_alone_and_in_a_formula(value, digits, expected):
    assert format_number(value, digits) == plain_text(value, Style(digits=digits)) == expected
    assert format_number(value, digits, "uk") == expected.replace(".", ",")


@given(st.floats(-1e300, 1e300), st.integers(1, 17))
def test_the_text_is_within_half_a_unit_of_the_last_digit(value, digits):
    text = format_number(value, digits)
    head = text.rstrip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
    if power := text[len(head) :].translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")):
        head = (head[:-3] if "·" in head else head[:-1]) + "e" + power
    typed = Fraction(repr(value))
    assert abs(Fraction(head.replace("−", "-")) - typed) <= abs(typed) * Fraction(5, 10**digits)


def test_a_whole_number_may_be_longer_than_python_prints():
    assert format_number(Fraction(10**5000)) == "1" + "0" * 5000
