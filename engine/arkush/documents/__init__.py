"""Runs and verdicts to HTML and PDF."""
