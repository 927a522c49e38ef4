"""Layout -> Typst. Every character of a formula goes in a string literal, so none can become markup."""

from __future__ import annotations

from typing import assert_never

from arkush.typeset import boxes
from arkush.typeset.boxes import BAR_PLACE, Box, Math
from arkush.typeset.fitting import inline_parts
from arkush.typeset.fonts import Face
from arkush.typeset.frames import RULE, text_frame
from arkush.typeset.geometry import (
    COLUMN_GAP,
    DISPLAY,
    INLINE,
    ROW_GAP,
    Level,
    bracket_height,
    frame_of,
    spaced,
)
from arkush.typeset.stretchy import BAR_GAP, PLAIN_BRACKET

_OVER_ARROW = "\u20d7"
# Letters and signs are STIX, like the text round them. Whatever stretches needs a font with a MATH table.
PREAMBLE = f"""\
#let m-stretchy = "()\\[\\]{{}}|‖⌊⌋⌈⌉⟨⟩√∑∏∫→{_OVER_ARROW}"
#let m-fonts = ((name: "STIXGeneral", covers: regex("[^" + m-stretchy + "]")), "New Computer Modern Math")
#show math.equation: set text(font: m-fonts, weight: "regular", style: "normal", hyphenate: false)
#let m-upright(body) = text(font: "STIXGeneral", body)
#let m-italic(body) = text(font: "STIXGeneral", style: "italic", body)
#let m-bold(body) = text(font: "STIXGeneral", weight: "bold", body)
#let m-scaled(factor, body) = text(size: factor * 1em, body)
#let m-line(body, head: false) = block(sticky: head, breakable: false, spacing: 0pt, inset: (y: 0.2em), {{
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt, justify: false, first-line-indent: 0pt)
  let whole = box(box(width: 0pt, height: 1em, baseline: 0.25em) + body)
  // The stretched signs are of another font than the one measured, so a full line may come out wider.
  layout(room => {{
    let natural = measure(whole).width
    if natural > room.width {{ m-scaled(0.995 * (room.width / natural), whole) }} else {{ whole }}
  }})
}})
#let m-lines(before, after, bar, ..lines) = pad(left: before, block(
  width: 100%, spacing: 0pt, inset: (left: after), outset: (y: -0.1em),
  stroke: if bar {{ (left: {RULE}em) }}, lines.pos().join(),
))
#let m-block(body) = block(width: 100%, {{ set align(left); set block(spacing: 0pt); body }})
"""
_ESCAPES = {ord("\\"): "\\\\", ord('"'): '\\"'} | {code: f"\\u{{{code:x}}}" for code in range(32)}


def string(text: str) -> str:
    """A Typst string literal."""
    return f'"{text.translate(_ESCAPES)}"'


def to_typst(math: Math) -> str:
    """A code expression that gives the formula, in a document that starts with PREAMBLE."""
    if math.display:
        return f"m-block({_block(math.root)})"
    return "[" + "".join(f"#box(${_markup(part, INLINE)}$);" for part in inline_parts(math.root)) + "]"


def _block(box: Box, is_head: bool = False) -> str:
    if not isinstance(box, boxes.Lines):
        return f"m-line($display({_markup(box, DISPLAY)})${', head: true' * is_head})"
    following = (*box.lines[1:], None)
    lines = [
        _block(line, isinstance(after, boxes.Lines))
        for line, after in zip(box.lines, following, strict=False)
    ]
    before = box.indent * BAR_PLACE
    return f"m-lines({before:.2f}em, {box.indent - before:.2f}em, {str(box.bar).lower()}, {', '.join(lines)})"


def _markup(box: Box, level: Level) -> str:
    match box:
        case boxes.Atom():
            return _atom(box)
        case boxes.Sign():
            return _upright(spaced(box, level))
        case boxes.Space(width):
            return _space(width * level.size / level.scale)
        case boxes.Row(items):
            return "".join(_markup(item, level) for item in items) or '""'
        case boxes.Quotient(top, bottom):
            return f"frac({_markup(top, level.in_fraction())}, {_markup(bottom, level.in_fraction())})"
        case boxes.Radical(body, index):
            inside = _markup(body, level)
            return f"sqrt({inside})" if index is None else f"root({_markup(index, Level(3))}, {inside})"
        case boxes.Scripts(boxes.Atom(text, "variable"), lower, upper):
            letter, slant = _italic(text)
            return _attached(
                f"scripts({letter})", lower, upper and boxes.row(boxes.Space(slant), upper), level
            )
        case boxes.Scripts(base, lower, upper):
            return _attached(f"scripts({_markup(base, level)})", lower, upper, level)
        case boxes.Fenced(left, body, right):
            height = bracket_height(frame_of(body, level), level) / level.size
            inside = _markup(body, level)
            if height <= PLAIN_BRACKET:
                return _bracket(left, height) + inside + _bracket(right, height)
            return f"lr({_delimiter(left, True)}{inside}{_delimiter(right, False)}, size: #(100% - 0.1em))"
        case boxes.Bracket(text, height):
            return _bracket(text, height)
        case boxes.Grid():
            return _grid(box, level)
        case boxes.Large(sign, lower, upper):
            return _unspaced(_attached("lim" if sign == "lim" else _symbol(sign), lower, upper, level))
        case boxes.Vectorized(body):
            return f"accent({_markup(body, level)}, {_symbol(_OVER_ARROW)}, size: #100%)"
        case boxes.Yields(label):
            arrow = f"limits(stretch({_symbol('→')}, size: #(100% + 1em)))"
            return _space(0.25) + _unspaced(_attached(arrow, None, label, level)) + _space(0.25)
        case boxes.Scaled(body, factor):
            inside = _sized(_markup(body, level), level)
            return f"#m-scaled({factor:.4f}, ${inside}$);"
        case boxes.Lines():
            raise ValueError("lines stand only at the root of a layout")
        case _:
            assert_never(box)


def _atom(atom: boxes.Atom) -> str:
    if atom.role == "variable":
        letter, slant = _italic(atom.text)
        return letter + _space(slant)
    return f"#m-bold({string(atom.text)});" if atom.role == "keyword" else _upright(atom.text)


def _italic(text: str) -> tuple[str, float]:
    """The markup, and the room that its overhang needs after it, which STIX General does not tell Typst."""
    frame = text_frame(text, Face.ITALIC, 1.0)
    return f"{_space(frame.content[0][0])}#m-italic({string(text)});", frame.slant


def _upright(text: str) -> str:
    markup = f"#m-upright({string(text)});"
    return markup if text.isalnum() or len(text) > 1 else _unspaced(markup)


def _unspaced(markup: str) -> str:
    """The layout has its spaces already, and Typst would add its own round a sign."""
    return f'class("normal", {markup})'


def _symbol(sign: str) -> str:
    return f"\\u{{{ord(sign):x}}}"


def _space(width: float) -> str:
    return f"#h({width:.2f}em);" if width else ""


def _delimiter(sign: str, opening: bool) -> str:
    return sign and f'class("{"opening" if opening else "closing"}", {_symbol(sign)})'


def _bracket(sign: str, height: float) -> str:
    if height > PLAIN_BRACKET:
        return _unspaced(f"stretch({_symbol(sign)}, size: #{height:.2f}em)")
    gap = _space(BAR_GAP * (sign == "|"))
    return gap + _upright(sign) + gap


def _attached(base: str, lower: Box | None, upper: Box | None, level: Level) -> str:
    scripts = (
        f", {key}: {_markup(box, level.in_script())}" for key, box in (("b", lower), ("t", upper)) if box
    )
    return f"attach({base}{''.join(scripts)})"


def _sized(markup: str, level: Level) -> str:
    return f"{('display', 'inline', 'script', 'sscript')[level.depth]}({markup})"


def _grid(grid: boxes.Grid, level: Level) -> str:
    rows = "; ".join(", ".join(_sized(_markup(cell, level), level) for cell in cells) for cells in grid.rows)
    align = "center" if grid.kind == "matrix" else "left"
    options = f"delim: #none, align: #{align}, column-gap: #{COLUMN_GAP}em, row-gap: #{ROW_GAP}em"
    return f"{_space(0.1)}mat({options}, {rows}){_space(0.1)}"
