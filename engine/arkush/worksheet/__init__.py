"""A YAML worksheet and a variant to a Run, the immutable record of every cell's result."""
