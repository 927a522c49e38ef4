"""Plot results to figures."""
