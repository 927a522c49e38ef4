"""The binary form of a 2-D plot. Its formulas come out as the math elements that a region would hold."""

from __future__ import annotations

import io
from dataclasses import dataclass
from xml.etree.ElementTree import Element

_TREE = b"\x04tree"
_FORMAT = b"\x09graphData"
_TRACE = b"\x07trace2D"
_MAX_TRACES = 16
_NODE_CLASS = b"\x32"
_CLASS_TAIL = 10
_MAX_DEPTH = 200
_AUTOMATIC, _IS_NUMBER, _POLAR = 0x02, 0x10, 0x04
# The low byte of an opcode names the operation; the high one varies with how it is drawn.
_EMPTY, _TEXT, _COMMA, _CALL, _PLOT, _BRACKETS, _PAIR = 0x00, 0x02, 0x0A, 0x12, 0x19, 0x8E, 0x9F
_BARS = 0x9D
_OPERATORS = {
    0x04: "indexer", 0x05: "pow", 0x06: "mult", 0x07: "div", 0x34: "matcol", 0x88: "minus", 0x89: "plus",
    0x95: "neg", _BARS: "absval",
}  # fmt: skip


class UnreadablePlot(Exception):
    """The bytes are not laid out as in any plot that is known."""


@dataclass(frozen=True, slots=True)
class Axis:
    formulas: list[Element]
    low: Element | None
    high: Element | None
    """A limit that the author typed; None where Mathcad chose it."""


@dataclass(frozen=True, slots=True)
class Graph:
    x: Axis
    y: Axis
    is_polar: bool
    lines: list[bool]
    """For each trace, whether its points are joined."""


@dataclass(frozen=True, slots=True)
class _Node:
    operation: int
    flags: int
    parts: tuple[_Node, ...]
    text: str = ""

    def halves(self) -> tuple[_Node, _Node]:
        if len(self.parts) != 2 or self.operation not in (_PAIR, _PLOT):
            raise UnreadablePlot
        return self.parts[0], self.parts[1]


def read_graph(archive: bytes) -> Graph:
    _, found, tree = archive.partition(_TREE)
    if not found:
        raise UnreadablePlot
    try:
        upright, across = _node(io.BytesIO(tree[_CLASS_TAIL:]), "utf-16-le").halves()
    except UnreadablePlot:  # Mathcad 13 and older write one byte a letter.
        upright, across = _node(io.BytesIO(tree[_CLASS_TAIL:]), "cp1251").halves()
    has_two = upright.halves()[1].operation == _PAIR
    y, *second = map(_axis, upright.halves() if has_two else [upright])
    if second and second[0].formulas:
        y = Axis(y.formulas + second[0].formulas, None, None)
    style = tree.partition(_FORMAT)[2][_CLASS_TAIL + 4 :]
    return Graph(_axis(across), y, bool(style and style[0] & _POLAR), _lines(style))


def _lines(style: bytes) -> list[bool]:
    """Each trace's record starts with its number and its class, and then the kind of line; 0 is none."""
    rest, lines = style.partition(_TRACE)[2], list[bool]()
    while rest := rest.partition(bytes([len(lines), 0x01, 0x1B]))[2]:
        lines.append(rest[0] != 0)
        if len(lines) == _MAX_TRACES:
            break
    return lines


def _take(stream: io.BytesIO, count: int) -> bytes:
    if len(taken := stream.read(count)) < count:
        raise UnreadablePlot
    return taken


def _count(stream: io.BytesIO) -> int:
    """The two high bits of the first byte say how many more bytes follow."""
    (first,) = _take(stream, 1)
    return int.from_bytes(bytes([first & 0x3F]) + _take(stream, first >> 6), "big")


def _node(stream: io.BytesIO, encoding: str, depth: int = 0) -> _Node:
    if depth > _MAX_DEPTH:
        raise UnreadablePlot
    operation, *_, flags = _take(stream, 5)
    _count(stream)  # the parent's number
    parts: list[_Node] = []
    for _side in ("left", "right"):
        if _count(stream):
            if _take(stream, 1) != _NODE_CLASS:
                raise UnreadablePlot
            parts.append(_node(stream, encoding, depth + 1))
            if parts[-1].operation == _PLOT:
                return parts[-1]
    if operation == _PLOT:
        return _Node(operation, flags, tuple(parts))
    text = ""
    if operation == _TEXT:
        _count(stream)
        _take(stream, bool(flags & _IS_NUMBER))
        text = _take(stream, _count(stream) * len("x".encode(encoding))).decode(encoding, "replace")
    _take(stream, 5 if operation == _BARS else 1)  # bars also say whether they are a determinant
    return _Node(operation, flags, tuple(parts), text)


def _axis(node: _Node) -> Axis:
    settings, formulas = node.halves()
    high, low = (
        None if limit.flags & _AUTOMATIC or limit.operation == _EMPTY else _element(limit)
        for limit in settings.halves()[0].halves()
    )
    return Axis([_element(item) for item in _items(formulas) if item.operation != _EMPTY], low, high)


def _items(node: _Node) -> list[_Node]:
    return [item for part in node.parts for item in _items(part)] if node.operation == _COMMA else [node]


def _element(node: _Node) -> Element:
    if node.operation == _TEXT:
        element = Element("real" if node.flags & _IS_NUMBER else "id")
        element.text = node.text
        return element
    tags = {_EMPTY: "placeholder", _COMMA: "sequence", _BRACKETS: "parens", _CALL: "apply"}
    element = Element(tags.get(node.operation, "apply"))
    if node.operation not in tags:
        element.append(Element(_OPERATORS.get(node.operation, f"operator{node.operation}")))
    element.extend([_element(part) for part in (_items(node) if node.operation == _COMMA else node.parts)])
    return element
