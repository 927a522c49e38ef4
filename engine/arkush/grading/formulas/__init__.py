"""Formulas as real functions at high precision, and whether two of them are equal."""
