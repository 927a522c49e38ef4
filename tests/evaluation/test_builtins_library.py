"""The library beyond its examples: ORIGIN, empty arrays, hard inputs and refusals."""

import math

import numpy as np
import pytest
from math_lines import refusal, run, shown

from arkush.evaluation.registry import all_builtins


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ORIGIN := 1\nsubmatrix([[1, 2], [3, 4]], 2, 2, 1, 2) =", [[3, 4]]),
        ("ORIGIN := 1\ncsort([[1, 9], [2, 5]], 2) =", [[2, 5], [1, 9]]),
        ("ORIGIN := 1\nmatch(7, [5, 7]) =", [2]),
        ("ORIGIN := 1\nf(i, j) := i + j\nmatrix(2, 1, f) =", [0, 1]),
        ("submatrix([1, 2, 3], 2, 0, 0, 0) =", [3, 2, 1]),
        ("stack([], []) =", []),
        ("augment([1, 2], []) =", [1, 2]),
        ('stack("a", 1) =', ["a", 1]),
        ("no(x) := 0\nstack(select([1, 2], no), 5) =", [5]),
        ("unique([], 0.1) =", []),
        ("linspace(0, 1, 11)[3] =", 0.3),
        ("lsolve(exact([[3, 0], [0, 7]]), [1, 1]) = exact([1, 1])/[3, 7] =", [1, 1]),
        ("eigenvals([[1, 2, 3], [2, 4, 6], [3, 6, 9]])[1] =", 0),
        ("eigenvals([[1e-20, 0], [0, 1]])[0] =", 1e-20),
        ("rref([[0.1, 0.2], [0.3, 0.6]]) =", [[1, 2], [0, 0]]),
        ("polyroots([0, 0, 1, 0]) =", [0, 0]),
        ("polyroots([-1e-60, 0, 1]) =", [-1e-30, 1e-30]),
        ("polyroots([0.01, -0.2, 1]) =", [0.1, 0.1]),
        ("f(x, y) := x*y\nrows(CreateMesh(f)[0]) =", 20),
        ("f(x, y) := x*y\ncols(CreateMesh(f, 2, 3)[0]) =", 3),
        ("F(s, t) := [t, s, 1]\nCreateMesh(F, 0, 1, 5, 6, 2)[0] =", [[5, 6], [5, 6]]),
        ("f(s, t) := s\ng(s, t) := t\nCreateMesh(g, f, f, 0, 1, 5, 6, 2, 2)[1] =", [[0, 0], [1, 1]]),
        ("F(s, t) := [s, 0, t]\nCreateMesh(F, 1, 2, 5, 6, 2, 2, cyl2xyz)[0] =", [[1, 1], [2, 2]]),
        ("f(t) := 2*t\nCreateSpace(f, cos, sin, 0, 1, 3)[0] =", [0, 1, 2]),
        ("f(x) := tr(diag(stack(x^2, x)))\nf'(3) =", 7),
    ],
)
def test_exact_results(text, expected):
    assert shown(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("lsolve([[1e-12, 0], [0, 1e12]], [1e-12, 1e12]) =", [1, 1]),
        ("lsolve([[1i, 0], [0, 2]], [1, 1]) =", [-1j, 0.5]),
        ("A := [[1, 2], [3, 2]]\nv := eigenvec(A, 3.9)\nA*v - 4*v =", [0, 0]),
        ("cholesky([[4, 2], [999, 10]]) =", [[2, 0], [1, 3]]),
        ("D(x, y) := y\nRkadapt(1, 0, -3, 3, D)[3, 1] =", math.exp(-3)),
        ("D(x, y) := y\nrkfixed(1, 0, 1, 1, D)[1, 1] =", 1 + 1 + 1 / 2 + 1 / 6 + 1 / 24),
        ("x := [0, 1, 2]\ninterp(cspline(x, x^2), x, x^2, 5) =", 25),
        ("x := [0, 1, 2, 3, 4]\nThiele(x, Thielecoeff(x, 2*x + 1), 7) =", 15),
        ("pnorm(-10, 0, 1)*1e24 =", 7.619853024160527),
    ],
)
def test_approximate_results(text, expected):
    assert np.allclose(shown(text), expected, rtol=1e-8, atol=1e-12)


@pytest.mark.parametrize(
    ("line", "guilty", "words"),
    [
        ("lsolve([[1, 2], [2, 4]], [1, 2])", "[[1", "singular"),
        ("lsolve([[0.1, 0.2], [0.3, 0.6]], [1, 2])", "[[0", "singular"),
        ("lsolve(matrix(13, 13, hilbert), zeros(13))", "matrix", "singular"),
        ("lsolve(identity(2), [1, 2, 3])", "[1,", "sizes"),
        ("cholesky([[1, 2], [2, 1]])", "[[", "positive definite"),
        ("stack([1, 2], [[1, 2]])", "[[", "columns"),
        ("submatrix([1, 2], 0, -1, 0, 0)", "-1", "no row -1"),
        ('sort([1, "a"])', "[", "real number"),
        ("match(3, [1, 2])", "3", "not in the array"),
        ("corr([1, 2], [3, 3])", "[3", "all equal"),
        ("linterp([1, 1], [2, 3], 0)", "[1", "rise"),
        ("qnorm(1, 0, 2)", "1", "probability"),
        ('str2num("nan")', '"', "not a number"),
        ("trace([[1, 2], [3, 4]])", "[[", "debugging"),
        ("CreateMesh(hilbert, -1, 0, 0, 1, 2)", "hilbert", "undefined at (-1, 0)"),
        ("CreateMesh(hilbert, 1, 2, 3)", "3", "four limits"),
    ],
)
def test_a_bad_argument_is_underlined(line, guilty, words):
    problem = refusal(f"hilbert(i, j) := 1/(i + j + 1)\n{line} =")
    assert words in problem.message
    assert (problem.span.line, problem.span.column) == (2, line.index(guilty, line.index("(")) + 1)


@pytest.mark.parametrize(
    "call",
    [
        "identity(10^5)", "zeros(10^4, 10^4)", "diag(zeros(10^4))", "linspace(0, 1, 10^10)",
        "runif(10^10, 0, 1)", "linear(f, 10^9)",
        "matrix(10^5, 10^5, f)", "CreateMesh(f, 10^5)", "rkfixed(1, 0, 1, 10^10, f)", "hist(10^10, [1, 2])",
    ],
)  # fmt: skip
def test_a_vast_array_is_refused_before_it_is_made(call):
    assert "10 million" in refusal(f"f(x, y) := x\n{call} =").message


def test_a_vast_count_is_refused_without_being_worked_out():
    assert "too large" in refusal("combin(10^15, 10^14) =").message


def test_random_numbers_follow_the_seed_alone():
    text = "stack(rnd(1), rnorm(2, 0, 1), rpois(2, 50)) ="
    assert run(text, seed="lab/1") == run(text, seed="lab/1") != run(text, seed="lab/2")


@pytest.mark.parametrize(
    "argument", ['"a"', "[]", "-1.5", "2i", "sin", "[[1, 2], [2, 4]]", '["a", stack(1, 2)]']
)
def test_no_argument_crashes_a_builtin(argument):
    """Whatever the outcome, it is a value or a diagnostic with a place."""
    for entry in all_builtins():
        if not entry.function.__module__.endswith("solving"):
            values, problems = run(f"{entry.name}({', '.join([argument] * entry.least)}) =")
            assert values or problems[0].span.line == 1, entry.name


def test_a_repeated_eigenvalue_with_one_eigenvector_stays_real():
    assert shown("eigenvals([[0, 1, 0], [0, 0, 1], [1, -3, 3]]) =") == [1, 1, 1]
