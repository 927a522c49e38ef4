"""Typed text and a key in, a verdict out."""
