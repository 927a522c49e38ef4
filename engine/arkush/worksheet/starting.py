"""A new worksheet: a copy of the starter or of another worksheet, with every file that it names."""

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path

from arkush.language.diagnostics import ArkushError, Span
from arkush.tables.files import read_bytes, safe_file_name, write_atomically
from arkush.worksheet.bundled import bundled_methods, is_file
from arkush.worksheet.files import read_text
from arkush.worksheet.yaml_tree import Fields, Items, Node, Scalar, read_yaml

STARTER = Path(__file__).with_name("starter") / "lab.yaml"
SCHEMA_FILE = "arkush.schema.json"
_SCHEMA_LINE = re.compile(r"^# yaml-language-server:.*\n", re.MULTILINE)


def json_schema() -> str:
    from arkush.worksheet.schema import Document

    return json.dumps(Document.model_json_schema(), indent=2) + "\n"


def start_worksheet(name: str, source: Path = STARTER) -> list[Path]:
    """Write the files and list them, the worksheet first. If any of them exists, nothing is written."""
    target = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    if (
        safe_file_name(target.stem).replace("_", " ") != target.stem.replace("_", " ")
        or target.name[0] == "."
    ):
        raise ArkushError(f"`{name}` cannot name a file", hint="use letters, digits, `-` and `_`")
    copy = _Copy(target)
    copy.add_yaml(source, target)
    if taken := next((path for path in copy.files if os.path.lexists(path)), None):
        raise ArkushError("this file exists already", Span(str(taken)), "choose another name")
    if not (schema := target.with_name(SCHEMA_FILE)).exists():
        copy.files[schema] = json_schema().encode()
    for path, content in copy.files.items():
        write_atomically(path, content)
    return list(copy.files)


class _Copy:
    """The table goes beside the worksheet under its name; includes and families, into a folder."""

    def __init__(self, target: Path) -> None:
        self.files: dict[Path, bytes] = {target: b""}
        self._target = target
        self._places: dict[Path, Path] = {}

    def add_yaml(self, source: Path, target: Path) -> None:
        self._places[source.resolve()], self.files[target] = target, b""
        text = _SCHEMA_LINE.sub("", read_text(source))
        root = read_yaml(text, str(source))
        keys = root if isinstance(root, Fields) else Fields()
        changes = [(name, self._add_named(name, source, target)) for name in _yaml_references(keys)]
        if target == self._target:
            changes += self._rename(keys, source)
        for scalar, value in sorted(changes, key=lambda change: -change[0].start):
            written = (
                value if re.fullmatch(r"[\w./][\w./-]*", value) else json.dumps(value, ensure_ascii=False)
            )
            text = text[: scalar.start] + written + text[scalar.end :]
        schema_line = f"# yaml-language-server: $schema=./{SCHEMA_FILE}\n" if target == self._target else ""
        self.files[target] = (schema_line + text).encode()

    def _rename(self, keys: Fields, source: Path) -> Iterator[tuple[Scalar, str]]:
        if isinstance(identifier := keys.get("id"), Scalar):
            yield identifier, self._target.stem
        if isinstance(table := keys.get("variants"), Scalar) and table:
            copy = self._target.with_suffix(Path(table).suffix)
            self.files[copy] = read_bytes(_beside(source, table))
            yield table, copy.name

    def _add_named(self, name: Scalar, source: Path, target: Path) -> str:
        path = _beside(source, name)
        if not is_file(path):
            path = bundled_methods().get(path.stem, path)
        if path.resolve() not in self._places:
            place = self._target.with_name(f"{self._target.stem}-files") / path.name
            while place in self.files:
                place = place.parent / path.parent.name / path.name
            self.add_yaml(path, place)
        return Path(os.path.relpath(self._places[path.resolve()], target.parent)).as_posix()


def _beside(file: Path, name: str) -> Path:
    return file.parent / name.replace("\\", "/")


def _yaml_references(keys: Fields) -> Iterator[Scalar]:
    family = keys.get("family")
    named: list[Node | None] = [
        keys.get("base"),
        family.get("base") if isinstance(family, Fields) else family,
    ]
    includes = keys.get("include")
    named += includes if isinstance(includes, Items) else [includes]
    return (name for name in named if isinstance(name, Scalar) and name)
