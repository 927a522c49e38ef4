"""Names that Mathcad has and the math language has not. A worksheet that needs one defines it at its top."""

from collections.abc import Iterator, Sequence

from arkush.exchange.mathcad.naming import Names
from arkush.exchange.mathcad.pieces import Math, Piece
from arkush.language.nodes import Call
from arkush.language.parser import parse_statement
from arkush.language.printer import to_source
from arkush.language.walk import defined_names, free_names, walk

_DEFINITIONS = {
    "%": " := 0.01",
    "deg": " := pi/180",
    "°": " := pi/180",
    "rad": " := 1",
    "Φ": "(x) := (1 + sign(x))/2",
    "δ": "(m, n) := m = n",
}


def prelude(pieces: Sequence[Piece], names: Names) -> Iterator[Math]:
    defined: set[str] = set()
    needed: set[str] = set()
    called: set[str] = set()
    for statement in (piece.statement for piece in pieces if isinstance(piece, Math)):
        missing = free_names(statement).keys() - defined
        needed |= missing
        called |= missing & {to_source(node.function) for node in walk(statement) if isinstance(node, Call)}
        defined.update(defined_names(statement))
    for typed, definition in _DEFINITIONS.items():
        name = names.of(typed).text
        if name in (called if definition.startswith("(") else needed):
            yield Math(parse_statement(name + definition))
