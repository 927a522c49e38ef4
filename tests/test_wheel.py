import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[1]


def files_in(folder):
    paths = (
        path for path in (ROOT / folder).rglob("*") if path.is_file() and "__pycache__" not in path.parts
    )
    return {path.relative_to(ROOT / folder).as_posix() for path in paths}


def test_the_wheel_carries_everything_and_works_outside_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        names = set(archive.namelist())
        archive.extractall(tmp_path / "site")
    expected = files_in("engine")
    for folder in ("worksheets", "variants", "templates"):
        expected |= {f"arkush/bundled/{folder}/{name}" for name in files_in(folder)}
    assert expected - names == set()

    script = "import arkush, json; lab = arkush.load('lab08'); print(json.dumps([*map(str, lab.files)]))"
    env = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    files = json.loads(subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=env))
    assert len(files) >= 3
    assert all(Path(file).is_relative_to(tmp_path.resolve()) for file in files)
