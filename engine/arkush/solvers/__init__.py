"""Numerics on plain callables and arrays. Knows no syntax."""
