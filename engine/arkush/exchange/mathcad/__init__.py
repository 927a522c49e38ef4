"""Worksheets of Mathcad 12 to 15 (.xmcd, .xmcdz)."""
