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


@pytest.mark.parametrize("block", ["Given\n  x + y <= 2x", "given:\n  x <= 1"])
def test_a_block_that_cannot_be_read_never_changes_a_result_silently(block):
    values, problems = run(f"{BOWL}{block}\nMinimize(f, x, y) =")
    assert values == []
    assert len(problems) == 2


@pytest.mark.parametrize("solver", ["p := Minimize(f, x, y", "p :=\n  q <- Minimize(f, x, y)\n  2q"])
def test_a_solver_that_cannot_be_read_still_ends_its_block(solver):
    values, problems = run(f"{BOWL}Given\n  x <= 1\n{solver}\nMinimize(f, x, y) =")
    assert values == [[3, 3]]
    assert len(problems) == 1


@pytest.mark.parametrize("word", ["given", "GIVEN"])
def test_given_may_be_in_any_case(word):
    assert shown(f"{BOWL}{word}\n  x <= 1\nMinimize(f, x, y) =") == [1, 3]
    assert shown(f"{word} := 2\n{word} =") == 2


@pytest.mark.parametrize(
    ("constraints", "expected"),
    [("x = 3\n  x <= 1", 1), ("x = 3\n  x = 5\n  x <= 9", 4), ("x >= 3\n  x <= 1", 2)],
)
def test_minerr_keeps_inequalities_unless_they_contradict_each_other(constraints, expected):
    assert shown(f"x := 0\nGiven\n  {constraints}\nMinerr(x) =") == pytest.approx(expected)


def test_a_constraint_with_a_range_variable_holds_for_each_value():
    text = "i := 0..2\nv := [0, 0, 0]\nf(v) := v*v\nGiven\n  v[i] >= i\nMinimize(f, v) ="
    assert shown(text) == [0, 1, 2]


def test_a_block_in_other_names_is_not_ignored():
    problem = refusal(BOWL + "u := 0\nGiven\n  u <= 1\nMinimize(f, x, y) =")
    assert "does not mention x or y" in problem.message


def test_an_equation_is_never_solved_as_its_truth_value():
    assert shown("x := 1\nroot(x^2 - 2 = 0, x) =") == pytest.approx(math.sqrt(2))
    assert "one equation" in refusal("x := 1\nroot(x < 2, x) =").message
    assert "comparison" in refusal("x := 1\nf(x) := x^2 = 2\nMinimize(f, x) =").message
