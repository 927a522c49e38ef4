import json
from dataclasses import dataclass
from pathlib import Path

import pytest

from arkush.cli.main import run

# The parabola x^2 - 2*p*x + q is least at p, where it is q - p^2.
PARABOLA = """\
format: 1
id: parabola
title: {uk: Парабола, en: A parabola}
variants: lab.csv
include: [vertex.yaml]
given: [f]
cells:
  - math: |
      best := vertex(f) =
      f(best) =
answers:
  x_min: {kind: number, value: best}
  f_min: {kind: number, value: f(best)}
"""
VERTEX = """\
format: 1
cells:
  - math: vertex(f) := (f(-1) - f(1))/(2*(f(1) + f(-1) - 2*f(0)))
"""
TABLE = """\
variant,f(x),origin
1,x^2 - 4*x + 7,printed
2,x^2 - 6*x + 4,restored
3,x^2 + 5*x + 2,replaced
"""


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def arkush(tmp_path, monkeypatch, capsys):
    """Runs a command line in this process, in a folder that holds lab.yaml with its table and include."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("ARKUSH_DEBUG", raising=False)
    for name, text in {"lab.yaml": PARABOLA, "vertex.yaml": VERTEX, "lab.csv": TABLE}.items():
        Path(name).write_text(text, encoding="utf-8")

    def call(line, *more):
        status = run([*line.split(), *more])
        return Outcome(status, *capsys.readouterr())

    return call


@pytest.fixture
def edit():
    def change(name, old, new):
        """An empty `old` appends."""
        text = Path(name).read_text(encoding="utf-8")
        assert old in text
        Path(name).write_text(text.replace(old, new) if old else text + new, encoding="utf-8")

    return change
