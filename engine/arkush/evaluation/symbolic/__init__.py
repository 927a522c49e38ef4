"""The bridge to SymPy behind `->`. SymPy objects are built from nodes, never from text."""
