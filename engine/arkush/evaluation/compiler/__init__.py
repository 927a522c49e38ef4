"""A tree to a Python function, compiled once and run many times."""
