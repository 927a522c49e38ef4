"""Trees to values: scopes, programs, solve blocks, built-ins and the SymPy bridge."""
