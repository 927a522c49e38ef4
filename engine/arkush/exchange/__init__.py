"""Files of other programs: Mathcad and Moodle."""
