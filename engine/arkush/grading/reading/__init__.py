"""Typed text in, every sensible reading of it out."""
