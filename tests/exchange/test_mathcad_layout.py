"""Texts and plots."""

import base64
import itertools
import math
import struct
from xml.sax.saxutils import escape

import pytest
from exchange.mathcad_xml import Imported, call, define, el, function, op, region, show, text, vector
from markdown_it import MarkdownIt

PAIR, EMPTY = 0xC19F, (0x0F00,)


def rendered(sheet):
    prose = sheet.run.cells[0].text.en
    assert not prose.inserts
    return " ".join(MarkdownIt("commonmark").render(prose.markdown).split())


@pytest.mark.parametrize(
    "words",
    [
        "costs $5 or $6",
        "2*3*4 and a_b_c",
        "<b>x</b> &amp; y",
        "# not: a heading",
        "- 1",
        "12. no list",
        "a\\b `c`",
        "![x](y.png)",
        "word - " * 40 + "end",
        "---",
    ],
)
def test_text_stays_text(tmp_path, words):
    assert rendered(Imported(tmp_path, text(escape(words)))) == f"<p>{escape(words)}</p>"


def test_text_keeps_its_stress_scripts_and_greek(tmp_path):
    sheet = Imported(
        tmp_path, text('<b>Task </b>x<sub>1</sub><sp count="3"/><f family="Symbol">a</f>', "<i>end</i>")
    )
    assert rendered(sheet) == "<p><strong>Task</strong> x₁ α</p> <p><em>end</em></p>"


def test_a_formula_inside_a_text_computes(tmp_path):
    assert Imported(tmp_path, text(f"Let {region(define('a', 4))} here."), show("a")).values == [4]


def archive(x, y, limits=(EMPTY, EMPTY), encoding="utf-16-le", lines=b""):
    numbers = itertools.count(3)

    def node(tree):
        if tree is None:
            return b"\0"
        head = bytes([next(numbers), 0x32])
        if isinstance(tree, tuple):
            opcode, left, right = (*tree, None, None)[:3]
            return head + struct.pack("<IBB", opcode, 0, 0) + node(left) + node(right) + b"\0"
        is_number, word = not isinstance(tree, str), str(tree)
        size = bytes([len(word) + 1, *[1] * is_number, len(word)])
        return (
            head + struct.pack("<IBBH", 0x0F02, 0x10 * is_number, 0, 0) + size + word.encode(encoding) + b"\0"
        )

    def axis(formula, low=EMPTY, high=EMPTY):
        return PAIR, (PAIR, (PAIR, high, low), (PAIR, EMPTY, EMPTY)), formula

    tree = node((0x700D, None, (0xC119, (PAIR, axis(y), axis(EMPTY)), axis(x, *limits))))
    return b"\x04tree" + bytes(10) + tree[2:] + b"\x09graphData" + bytes(20) + b"\x07trace2D" + lines


def plotted(tmp_path, content, *definitions):
    item = f'<item item-id="1">{base64.b64encode(content).decode()}</item>'
    return Imported(tmp_path, *definitions, '<plot item-idref="1"/>', items=item)


@pytest.mark.parametrize("encoding", ["utf-16-le", "cp1251"])
def test_a_quick_plot_keeps_its_variable_and_limits(tmp_path, encoding):
    curves = (0xC30A, (0xCC05, "t", 2), (0xCE12, "sin", (0x708E, None, "t")))
    parabola, sine = plotted(tmp_path, archive("t", curves, (1, 3), encoding)).run.cells[0].series
    assert (parabola.x[0], parabola.x[-1], parabola.y[-1]) == (1, 3, 9)
    assert sine.y[0] == pytest.approx(math.sin(1))


def test_plots_of_a_range_and_of_data(tmp_path):
    over_range = plotted(tmp_path, archive("k", (0xCA06, 2, "k")), define("k", el("range", 1, 3)))
    assert over_range.run.cells[1].series[0].y == (2, 4, 6)
    data = define("u", vector(1, 2, 3)), define("x", vector(7, 8, 9))
    [points] = plotted(tmp_path, archive("u", "x", lines=b"\0\x01\x1b\0"), *data).run.cells[1].series
    assert (points.style, points.x, points.y) == ("points", (1, 2, 3), (7, 8, 9))


def test_data_break_where_they_are_not_real(tmp_path):
    root = (0xCE12, "f", (0x708E, None, "u"))
    definitions = define(function("f", "t"), op("sqrt", "t")), define("u", vector(-1, 1, 4))
    [curve] = plotted(tmp_path, archive("u", root), *definitions).run.cells[1].series
    assert math.isnan(curve.y[0])
    assert curve.y[1:] == (1, 2)


@pytest.mark.parametrize("content", [b"", archive("x", "x")[:40], archive("x", (0x7777, "x", "x"))])
def test_an_unreadable_plot_is_a_note(tmp_path, content):
    assert "a plot is not converted" in plotted(tmp_path, content).said


def test_a_space_plot_holds_surfaces_and_curves(tmp_path):
    inputs = el("sequence", "f", "g", call("CreateSpace", "c", 0, 1, 4))
    sheet = Imported(
        tmp_path,
        define(function("f", "x", "y"), op("mult", "x", "y")),
        define(function("g", "x", "y"), "x"),
        define(function("c", "t"), vector("t", "t", op("mult", 3, "t"))),
        f'<component clsid-buddy="013500E0-1122"><inputs>{inputs}</inputs><outputs/></component>',
    )
    plot = sheet.run.cells[1]
    assert (plot.mesh.z[0][0], plot.mesh.z[0][-1]) == (25, -25)
    wires, curve = plot.series
    assert wires.z[0] == -5
    assert curve.z == pytest.approx((0, 1, 2, 3))


def test_outside_data_leave_their_name_without_a_value(tmp_path):
    table = "<component><inputs/><outputs><ml:id>data</ml:id></outputs></component>"
    sheet = Imported(tmp_path, define("data", 1), table, show("data", 1))
    assert (sheet.values, sheet.count) == ([], (0, 1))
