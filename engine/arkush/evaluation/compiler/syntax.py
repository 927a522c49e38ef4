"""Short ways to build Python's own syntax nodes. No user's text becomes code: names are numbered."""

import ast
from collections.abc import Sequence
from typing import Any

_LOCATED = (ast.expr, ast.stmt, ast.arguments, ast.arg, ast.comprehension, ast.keyword)


def load(name: str) -> ast.expr:
    return ast.Name(name, ast.Load())


def store(name: str) -> ast.Name:
    return ast.Name(name, ast.Store())


def literal(value: Any) -> ast.expr:
    return ast.Constant(value)


def assign(name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([store(name)], value)


def assign_each(names: Sequence[str], value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Tuple([store(name) for name in names], ast.Store())], value)


def call(function: ast.expr, *arguments: ast.expr) -> ast.expr:
    return ast.Call(function, list(arguments), [])


def attribute(owner: ast.expr, name: str) -> ast.expr:
    return ast.Attribute(owner, name, ast.Load())


def is_same(left: ast.expr, right: ast.expr) -> ast.expr:
    return ast.Compare(left, [ast.Is()], [right])


def type_of(name: str, value: ast.expr) -> ast.expr:
    """The class of a value, which is also kept under `name`."""
    return call(load("type"), ast.NamedExpr(store(name), value))


def is_float(name: str, value: ast.expr) -> ast.expr:
    return is_same(type_of(name, value), load("float"))


def parameters(names: Sequence[str], defaults: Sequence[ast.expr] = ()) -> ast.arguments:
    return ast.arguments([], [ast.arg(name) for name in names], None, [], [], None, list(defaults))


def closure(names: Sequence[str], body: ast.expr) -> ast.expr:
    return ast.Lambda(parameters(names), body)


def define(name: str, arguments: ast.arguments, body: list[ast.stmt]) -> ast.stmt:
    fields: dict[str, Any] = {"name": name, "args": arguments, "body": body, "decorator_list": []}
    definition: ast.stmt = ast.FunctionDef(**fields)
    return definition


def pass_lines_down(node: ast.AST, line: int = 1) -> None:
    """Give each node without a line that of its parent. `ast.fix_missing_locations` is much slower."""
    fields = vars(node)
    line = fields.get("lineno", line)
    for field in fields.values():
        for child in field if type(field) is list else (field,):
            if isinstance(child, _LOCATED):
                pass_lines_down(child, line)
    fields.update(lineno=line, end_lineno=line, col_offset=0, end_col_offset=0)
