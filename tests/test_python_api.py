import doctest
import re
from pathlib import Path

import pytest

import arkush

MANUAL = Path(__file__).parents[1] / "docs" / "python.md"


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```pycon\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, MANUAL.name, None, None)
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert results.attempted > 10
    assert results.failed == 0


def test_every_public_name_exists_and_is_documented():
    manual = MANUAL.read_text(encoding="utf-8")
    for name in arkush.__all__:
        assert getattr(arkush, name).__name__ == name
        assert re.search(rf"(`|arkush\.){name}\b", manual)


def test_a_failed_key_is_raised_and_not_returned(tmp_path):
    path = tmp_path / "lab.yaml"
    path.write_text("format: 1\ncells: [math: a := 1/0]\nanswers: {a: {kind: number, value: a}}\n")
    assert not arkush.run(path).ok
    with pytest.raises(arkush.ArkushError, match="zero"):
        arkush.key(path)
