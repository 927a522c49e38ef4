import pytest
from hypothesis import given
from hypothesis import strategies as st

from arkush.language import nodes as n
from arkush.language.parser import parse_block, parse_expression, parse_statement
from arkush.language.printer import to_source
from arkush.language.source import Source
from arkush.language.walk import free_names


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("-x^2", "-(x^2)"),
        ("2^3^2", "2^(3^2)"),
        ("2^-1*3", "(2^(-1))*3"),
        ("a - b - c", "(a - b) - c"),
        ("a/b*c", "(a/b)*c"),
        ("not a = b and c or d", "((not (a = b)) and c) or d"),
        ("|a| + |b|", "(|a|) + (|b|)"),
        ("||x| - 1|", "|((|x|) - 1)|"),
        ("α_1·β ≤ π − ∞", "alpha_1*beta <= pi - infinity"),
        ("0..10", "(0)..(10)"),
        ("n! != 3", "(n!) != 3"),
    ],
)
def test_precedence_and_spelling(text, same):
    assert parse_expression(text) == parse_expression(same)


def test_an_equals_sign_shows_only_at_the_end():
    line = parse_statement("a = b =")
    assert line.shown
    assert isinstance(line.value, n.Compare)
    assert parse_statement("5!=").value == n.Factorial(n.Number("5"))


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("y := 2x", 7, "2*x"),
        ("y := (a)(b)", 9, "2*x"),
        ("y := sin x", 10, "sin(x)"),
        ("y := x**2", 8, "x^2"),
        ("y := x²", 7, "x^2"),
        ("y := 0,5", 8, "with a point"),
        ("y := (1 + 2", 6, "never closed"),
        ("y := [1, 2)", 11, "closed by"),
        ("y := |a|b|c|", 9, "abs"),
        ("x<-1 =", 2, "x < -1"),
        ("a == b =", 4, "single ="),
        ("f(1) := 2", 3, "square brackets"),
        ("x^2 -> slove, x", 8, "`solve`"),
        ('s := "text', 6, "closing quote"),
        ("p :=\n  while x<-1\n    x", 10, "x < -1"),
        ("p :=\n  if x > 1:\n    x", 11, "colon"),
        ("p :=\n  a := 1", 5, "<-"),
        ("p :=\n  otherwise\n    1", 3, "must follow an `if`"),
        ("Given\n  x<-1", 4, "x < -1"),
        ("y := " + "(" * 5000 + "1" + ")" * 5000, 106, "limit of 100"),
        ("y := " + "-" * 5000 + "1", 1, "limit of 100"),
        ("y := " + "1+" * 5000 + "1", 1, "500 terms"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_slip_is_placed_and_explained(text, column, words):
    problem = parse_block(text)[0].problem
    assert problem.span.column == column
    assert words in str(problem)


def test_a_bad_line_leaves_the_others():
    lines = parse_block("a := (1\nb := 2 +\nc := 3")
    assert [line.problem is None for line in lines] == [False, False, True]
    assert [line.defines for line in lines] == [("a",), ("b",), ("c",)]


def test_spans_are_places_in_the_file():
    source = Source("a := 1\nb := 2c", "lab.yaml", ((7, 5), (8, 5)))
    assert parse_block(source)[1].problem.place == "lab.yaml:8:11"


def test_a_formula_runs_on_inside_brackets_and_after_an_operator():
    assert parse_statement("M := [[1, 2],\n      [3, 4]] +\n  1") == parse_statement(
        "M := [[1, 2], [3, 4]] + 1"
    )


def test_a_block_needs_no_indent_and_may_hold_its_guesses():
    flat = parse_block("Given\nx := 1\nx^2 = 2\nx > 0\nFind(x) =")
    indented = parse_block("x := 1\nGiven\n  x^2 = 2\n  x > 0\nFind(x) =")
    assert [line.statement for line in flat] == [line.statement for line in indented]


def test_free_names_leave_out_parameters_locals_and_bound_variables():
    program = "f(x) :=\n  s <- a\n  for k in 1..m\n    s <- s + sum(j*k, j, 1, x)\n  s"
    assert set(free_names(parse_statement(program))) == {"a", "m", "sum"}


PIECES = [*"+-*/^()[]|,:=<>!'\"#. \n\t1xeé²", ":=", "<-", "->", "..", "\n  ", "if ", "Given", "for ", " in "]


@given(
    st.lists(st.sampled_from([*PIECES, "otherwise", "f(", "assert "]), max_size=25).map("".join) | st.text()
)
def test_any_text_parses_or_gives_a_diagnostic(text):
    for line in parse_block(text):
        assert (line.statement is None) != (line.problem is None)
        assert line.problem is None or line.problem.span.line >= 1


def _tuples(items, least, most):
    return st.lists(items, min_size=least, max_size=most).map(tuple)


def _compound(inner):
    names = st.sampled_from(["f", "g"]).map(n.Name)
    return st.one_of(
        st.builds(n.Binary, st.sampled_from(["+", "-", "*", "/", "^", "and", "or"]), inner, inner),
        st.builds(n.Unary, st.sampled_from(["-", "not"]), inner),
        st.builds(n.Compare, _tuples(inner, 3, 3), _tuples(st.sampled_from(["=", "!=", "<", ">="]), 2, 2)),
        st.builds(n.Bars, inner),
        st.builds(n.Factorial, inner),
        st.builds(n.Call, names | st.builds(n.Prime, names, st.integers(1, 3)), _tuples(inner, 0, 3)),
        st.builds(n.Call, st.just(n.Name("if")), _tuples(inner, 3, 3)),
        st.builds(n.Index, inner, _tuples(inner | st.none(), 1, 2)),
        st.builds(n.Array, _tuples(inner, 0, 3)),
        st.builds(n.Range, inner, inner | st.none(), inner),
        st.builds(n.OnError, inner, inner),
    )


LEAVES = st.one_of(
    st.sampled_from(["0", "2.50", "1e-3", "3i"]).map(n.Number),
    st.sampled_from(["x", "alpha_1", "ґ"]).map(n.Name),
    st.text('a"\\#', max_size=4).map(n.String),
)


@given(st.recursive(LEAVES, _compound, max_leaves=12))
def test_printing_and_parsing_again_gives_the_same_tree(tree):
    line = n.Formula(n.Name("y"), tree, shown=True)
    assert parse_statement(to_source(line)) == line


def test_a_program_prints_as_it_was_typed():
    text = (
        "f(a, b) :=\n  for i in 0, 2..a\n    continue if i = b\n    if i > 4\n      [p, q] <- [q, p]\n"
        "    otherwise\n      return 1 on error v[i]\n  while a\n    break\n  g(t) <-\n    t\n  a"
    )
    assert to_source(parse_statement(text)) == text
