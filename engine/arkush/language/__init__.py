"""Text to syntax trees: the grammar, nodes with spans, and diagnostics."""
