"""Names that Mathcad has and the math language has not. A worksheet that needs one defines it at its top."""

from collections.abc import Iterator, Sequence

from arkush.exchange.mathcad.naming import Names, legal
from arkush.exchange.mathcad.pieces import Math, Piece, Plot
from arkush.language.nodes import Array, Call, Formula
from arkush.language.parser import parse_statement
from arkush.language.printer import to_source
from arkush.language.walk import defined_names, free_names, walk

_DEFINITIONS = {
    "%": " := 0.01",
    "deg": " := pi/180",
    "°": " := pi/180",
    "FRAME": " := 0",
    "rad": " := 1",
    "Φ": "(x) := (1 + sign(x))/2",
    "δ": "(m, n) := m = n",
}
PRELUDE_NAMES = frozenset(legal(typed) for typed, rest in _DEFINITIONS.items() if not rest.startswith("("))


def prelude(pieces: Sequence[Piece], names: Names) -> Iterator[Math]:
    defined: set[str] = set()
    needed: set[str] = set()
    called: set[str] = set()
    for piece in pieces:
        if isinstance(piece, Math | Plot):
            line = piece.statement if isinstance(piece, Math) else Formula(None, Array(piece.formulas))
            missing = free_names(line).keys() - defined
            needed |= missing
            called |= missing & {to_source(node.function) for node in walk(line) if isinstance(node, Call)}
            defined.update(defined_names(line))
    for typed, definition in _DEFINITIONS.items():
        name = names.of(typed).text
        if name in (called if definition.startswith("(") else needed):
            yield Math(parse_statement(name + definition))
