"""MathCAD-style worksheets that hand out, grade and print optimisation labs."""
