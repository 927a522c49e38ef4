"""Rosters, assignments, class folders, gradebooks and batches."""
