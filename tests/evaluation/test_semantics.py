"""MathCAD's rules for names, arrays, ranges, operators and programs."""

import math
from fractions import Fraction

import pytest
from math_lines import refusal, run, shown


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-2^2 =", -4),
        ("2^3^2 =", 512),
        ("0^0 =", 1),
        ("0 < 1 < 1 =", 0),
        ("(2 and 3) + (0 or 0) + (not 0) =", 2),
        ("0 and 1/0 =", 0),
        ("sqrt(-4) =", 2j),
        ("1i^2 < 0 =", 1),
        ('"a" = "a" =', 1),
        ("a := 1\nf(x) := x + a\na := 5\nf(1) =", 2),
        ("e := 0.5\nsin(x) := x\nsin(e) =", 0.5),
        ("f(x) := 2*x\nf := f(3)\nf =", 6),
        ("f(x, y) := x - y\nf([5, 2]) =", 3),
        ("twice(f, x) := f(f(x))\ntwice(sqrt, 16) =", 2),
        ("F(n) := if(n < 2, n, F(n - 1) + F(n - 2))\nF(15) =", 610),
        ("S(n) := if(n = 0, 0, n + S(n - 1))\nS(1000) =", 500500),
        ("[p, q] := [1, 2]\n[p, q] := [q, p]\np =", 2),
        ("[[p, q], [r, s]] := [[1, 2], [3, 4]]\nr =", 3),
        ("[1, 2]*[3, 4] =", 11),
        ("[1i, 0]*[1i, 0] =", 1),
        ("[[1, 2], [3, 4]]*[1, 1] =", [3, 7]),
        ("[[1, 2], [3, 4]]^-1 =", [[-2, 1], [1.5, -0.5]]),
        ("[[1, 1], [1, 0]]^10 =", [[89, 55], [55, 34]]),
        ("[1, 2]^2 + 1 =", [2, 5]),
        ("[1, 5] < 3 =", [1, 0]),
        ("|[3, 4]| + |[[1, 2], [3, 4]]| + |-1| =", 4),
        ("|[[0.1, 0.2], [0.3, 0.6]]| =", 0),
        ("M := [[1, 2], [3, 4]]\nvectorize(M*M/max(M)) =", [[0.25, 1], [2.25, 4]]),
        ("f(x) := if(x > 0, x, 0)\nvectorize(f([-1, 2])) =", [0, 2]),
        ("v[2] := 7\nv =", [0, 0, 7]),
        ("f(v, k) := v[k] + v[v[k] - 1]\nf([2, 7], 0) =", 9),
        ("ORIGIN := 1\nf(v, k) := v[k + 1]\nf([5, 6], 1) =", 6),
        ("f(v, k) := 0 on error v[k]\nf([5, 6], -1) + f([5, 6], 0.5) + f([5, 6], 2) =", 0),
        (
            "f(n) :=\n  for k in 0..n\n    w <- v if k = 2\n    v[k] <- k\n  stack(w, v)\nf(2) =",
            [0, 1, 0, 1, 2],
        ),
        ("ORIGIN := 1\nf(n) :=\n  for k in 1..n\n    v[2*k - 1] <- k\n  v\nf(3) =", [1, 0, 2, 0, 3]),
        ("v := [1, 2]\nw := v\nw[0] := 9\nv =", [1, 2]),
        ("ORIGIN := 1\nv := [5, 6]\nv[1] + v[2, 1] =", 11),
        ("M[:, 1] := [1, 2]\nM[2, :] := [3, 4]\nM =", [[0, 1], [0, 2], [3, 4]]),
        ('u := [1, 2]\nv := [u, "a"]\nv[0][1] =', 2),
        ("[1..3, 7] =", [1, 2, 3, 7]),
        ("i := 3..1\ni =", [3, 2, 1]),
        ("t := 0.1, 0.2..1\nsum(1, t) =", 10),
        ("i := 0..3\nx[0] := 1\nx[i + 1] := 2*x[i]\nx =", [1, 2, 4, 8, 16]),
        ("i := 0..1\nj := 0..2\nM[i, j] := 10*i + j\nM =", [[0, 1, 2], [10, 11, 12]]),
        ("i := 0..2\n[a[0], b[0]] := [0, 1]\n[a[i + 1], b[i + 1]] := [b[i], a[i] + b[i]]\nb =", [1, 1, 2, 3]),
        ("i := 0..5\nf(i) := i^2\nf(3) + sum(i, i, 1, 2) =", 12),
        ("exact(1)/3 + 0.5 =", Fraction(5, 6)),
        ("exact([[1, 2], [3, 4]])^-1*[1, 0] =", [-2, Fraction(3, 2)]),
    ],
)
def test_a_formula(text, expected):
    assert shown(text) == expected


def test_a_fractional_power_of_a_negative_number_is_the_principal_value():
    assert shown("(-8)^(1/3) =") == pytest.approx(complex(1, math.sqrt(3)))


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("x <- 1\nx <- x + 1 if 1\nx <- x + 1 if 1\nx <- 0 otherwise\nx", 3),
        ("x <- 1 if 0\nx <- 2 if 0\nx <- 3 otherwise", 3),
        ("5\n6 if 0", 5),
        ("for k in 1..3\n  k^2", 9),
        ("for k in 1..0\n  s <- s + 1", 2),
        ("for k in [4, 5]\n  s <- s + k\nfor k in 1\n  s <- s + k", 10),
        ("for k in 1..9\n  continue if k = 2\n  break if k = 4\n  s <- s + k\ns", 4),
        ("7\nbreak\n8", 7),
        ("while 1\n  return 3\n4", 3),
        ("a <- a*2\na", 20),
        ("infinity on error exp(1000) + 1", 1e307),
        ("0 on error 1e200*1e200", 0),
        ("v[0] <- 1\nw <- v\nv[0] <- 2\nw[0]", 1),
        ("v[0] <- 1\ng(t) <- v[0] + t\nv[0] <- 5\ng(1)", 2),
        ("v <- [1, 2]\nv[0] <- 3\nfor k in v\n  v[1] <- 0\n  s <- s + k\ns", 5),
        ("x <-\n  y <- 2\n  y + 1\nx*y", 6),
        ("1 if [1, 2] = [1, 2]\n0 otherwise", 1),
    ],
)
def test_a_program(body, expected):
    indented = "\n".join(f"  {line}" for line in body.splitlines())
    assert shown(f"a := 10\nresult :=\n{indented}\nresult + a - 10 =") == expected


def test_a_program_changes_no_array_of_its_caller():
    text = "f(v) :=\n  v[0] <- 9\n  v\nu :=\n  w[0] <- 1\n  z <- f(w)\n  w\nu ="
    assert shown(text) == [1]


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("1 + 2/0 =", "1:5", "division by zero"),
        ("0/0 =", "1:1", "division by zero"),
        ("v := [1, 2]\nv[-1] =", "2:3", "below the first index"),
        ("v := [1, 2]\nv[2] =", "2:3", "past the end"),
        ("v := [1, 2]\nv[0.5] =", "2:3", "whole number"),
        ("[1, 2] + [1, 2, 3] =", "1:1", "sizes do not match"),
        ("[1, 2] + [[1, 2]] =", "1:1", "sizes do not match"),
        ("[[1, 2], [3]] =", "1:1", "differ in length"),
        ("[[0.1, 0.2], [0.3, 0.6]]^-1 =", "1:1", "singular"),
        ("sin([[1, 2], [3, 4]]) =", "1:1", "vectorize"),
        ("1/(1e200*1e200) =", "1:3", "too large"),
        ("9^9^9^9 =", "1:3", "too large"),
        ("[1e200]*1e200 =", "1:1", "too large"),
        ("ln(0) =", "1:4", "undefined"),
        ("tan(pi/2) =", "1:5", "undefined"),
        ("sqrt(-1) < 1 =", "1:1", "complex"),
        ('"a"*2 =', "1:1", "string"),
        ("f(x) := x\nf + 1 =", "2:1", "a function cannot"),
        ("f(x) := 1/x\n2*f(0) =", "2:3", "line 1"),
        ("f(x, y) := x\nf(1) =", "2:1", "takes 2 arguments"),
        ("a := 2\na(3) =", "2:1", "not a function"),
        ("f(x) := x + b", "1:13", "not defined"),
        ("speed := 1\nsped =", "2:1", "did you mean `speed`"),
        ("x := 1\nх =", "2:1", "Cyrillic"),
        ("i := 0..3\ny := i^2", "2:6", "only on the right"),
        ("t := 1, 0.1..2", "1:6", "never leads"),
        ("x = 5", "1:1", ":="),
        ("p :=\n  1 if 0", "1:1", "without a value"),
        ("p :=\n  y <- 1 if 0\n  y", "3:3", "no value yet"),
        ("v[10^10] := 1", "1:1", "10 million"),
        ("i := 0..10^10\nv[i] := 1", "2:1", "10 million"),
        ("0 on error [1..10^9] =", "1:12", "10 million"),
        ("f(n) := f(n + 1)\nf(0) =", "2:1", "recursion"),
        ("p :=\n  v <- [1]\n  for k in 1..200\n    v <- [v]", "1:1", "100 deep"),
        ("assert 1 + 1 = 3", "1:8", "2 and 3"),
        ("ORIGIN := 0.5", "1:11", "whole number"),
    ],
)
def test_a_fault_is_placed_and_explained(text, place, words):
    problem = refusal(text)
    assert words in str(problem)
    assert problem.place == place


@pytest.mark.parametrize("redefinition", ["a := 1/0", "a := 2 +", "a := b", "[a, c] := 1", "a[0] := 1/0"])
def test_a_failed_redefinition_leaves_no_stale_value(redefinition):
    values, problems = run(f"a := 1\nz := 2\n{redefinition}\na =\nz =")
    assert values == [2]
    assert "its definition failed" in problems[-1].message


def test_random_numbers_follow_the_seed():
    text = "rnd(1) =\nrnd(1) ="
    first, second = run(text, seed="lab/1")[0]
    assert first != second
    assert run(text, seed="lab/1")[0] == [first, second] != run(text, seed="lab/2")[0]
