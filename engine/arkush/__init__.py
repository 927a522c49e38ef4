"""MathCAD-style worksheets that hand out, grade and print optimisation labs."""

__version__ = "0.1.0"
