"""A typed answer and a key to a verdict."""
