"""Moodle: quiz questions, and the files of an assignment."""
