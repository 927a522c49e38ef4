import math

import pytest
from math_lines import refusal, run, shown

BOWL = "f(u, v) := (u - 3)^2 + (v - 3)^2\nx := 0\ny := 0\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (BOWL + "Minimize(f, x, y) =", [3, 3]),
        (BOWL + "Given\n  0 < x < 1\n  y = 2*x\nMinimize(f, x, y) =", [1, 2]),
        (BOWL + "Given\n  x + y <= 2\np := Minimize(f, x, y)\nMinimize(f, x, y) =", [3, 3]),
        (BOWL + "Given\n  x + y <= 2\np := Minimize(f, x, y)\n[x, y] =", [0, 0]),
        (BOWL + "c(a, b) := [a + b <= 4, a <= 1]\nGiven\n  c(x, y)\nMinimize(f, x, y) =", [1, 3]),
        (BOWL + "z := [9, 9]\nGiven\n  z <= 1\nMinimize(f, z) =", [1, 1]),
        ("x := 1\nGiven\n  x^2 = a\ng(a) := Find(x)\n[g(4), g(9)] =", [2, 3]),
        ("x := 1\nGiven\n  x^2 = a\ng(a) := Find(x)\ng'(4) =", 0.25),
        ("v := [0, 0]\nGiven\n  [[2, 1], [1, 3]]*v = [3, 4]\nFind(v) =", [1, 1]),
        ("z := 1 + 1i\nGiven\n  z^2 = -4\nFind(z) =", 2j),
        ("CTOL := 0.01\nx := 0\nGiven\n  x = 1\n  x = 1.002\nFind(x) =", 1.001),
        ("f(x) :=\n  (x - 2)^2 if x > 0\n  4 - x otherwise\nx := -1\nMinimize(f, x) =", 2),
        ("best(g, x) := Minimize(g, x)\nbest(cos, 3) =", math.pi),
        ("f(x) := x^4 - 2*x^2\nx := 0\n|Minimize(f, x)| =", 1),
        ("f(x) := 1e-8*(x - 3)^2\nx := 0\nMinimize(f, x) =", 3),
        ("roots(tan, 1, 2) =", []),
    ],
)
def test_a_solution(text, expected):
    assert shown(text) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x := 1\nGiven\n  x^2 + 0.0001 = 0\nFind(x) =", "no solution"),
        ("root(tan(x), x, 1, 2) =", "pole"),
        ("f(x) := x\nx := 0\nMaximize(f, x) =", "unbounded"),
        ("x := 1\nFind(x) =", "needs a Given"),
        ("Given\n  x = 1\nFind(x) =", "no guess"),
        ("x := 1\nGiven\n  x != 1\nFind(x) =", "not a constraint"),
        (BOWL + "Minimize(f(x, y), x, y) =", "name alone"),
        (BOWL + "Minimize(f, x) =", "takes 2 arguments"),
        (BOWL + "Given\n  x <= 1\nGlobalMinimize(f, [[0, 5], [0, 5]]) =", "Given"),
    ],
)
def test_a_refusal(text, words):
    assert words in str(refusal(text))


@pytest.mark.parametrize("block", ["Given\n  x + y <= 2x", "Given\n  x <= 1\np := Minimize(f, x, y"])
def test_a_block_that_cannot_be_read_never_changes_a_result_silently(block):
    values, problems = run(f"{BOWL}{block}\nMinimize(f, x, y) =")
    assert values == []
    assert len(problems) == 2
