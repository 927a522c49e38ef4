import pytest
from classroom.sample_class import SampleClass


@pytest.fixture
def lab(tmp_path):
    return SampleClass(tmp_path)


@pytest.fixture
def group(lab):
    """The lab, handed out: Ivan has variant 1, Olena 2 and Petro 3."""
    lab.hand_out()
    return lab
